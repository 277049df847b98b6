"""Building a private root, once: under a lock, with progress, and complete or not there at all."""

from __future__ import annotations

import os
import shlex
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ...messages import tr
from . import apt
from .host import HostError, outlasts

_PACKAGES = (
    *("freecad", "python3-numpy", "python3-scipy", "python3-matplotlib", "libgl1-mesa-dri", "fonts-dejavu-core"),
    *("python3-pytest", "python3-hypothesis", "xvfb", "xauth", "xdotool"),
    "ffmpeg",  # the system's own cannot be seen from inside
)
_PACKAGES_OF_RELEASE = {"forky": ["qt6-svg-plugins"]}  # FreeCAD's themes draw their ticks and arrows with it
_GIGABYTES_NEEDED = 4
_PROGRESS_SECONDS = 15


def build_root(root: Path, release: str, version: str) -> None:
    """Make `root` hold Debian's `release` with its FreeCAD `version`, unless another process just has."""
    try:
        root.parent.mkdir(parents=True, exist_ok=True)
        with _locked(root.with_name(f"{root.name}.lock"), version) as lock:
            if not root.exists():
                _build(root, release, version, lock)
    except OSError as error:
        fault = tr(
            "FreeCAD cannot be set up in {path}: {cause}. Name another folder in XDG_CACHE_HOME.",
            path=root,
            cause=error.strerror,
        )
        raise HostError(fault) from None


@contextmanager
def _locked(path: Path, version: str) -> Iterator[int]:
    import fcntl

    with path.open("w") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            _say(tr("Waiting for another run, which is setting up FreeCAD {version}.", version=version))
            fcntl.flock(file, fcntl.LOCK_EX)
        yield file.fileno()


def _build(root: Path, release: str, version: str, lock: int) -> None:
    partial, log = root.with_name(f"{root.name}.partial"), root.with_name(f"{root.name}.log")
    if partial.exists():
        _say(tr("The last set-up of FreeCAD {version} was interrupted; starting it again.", version=version))
        shutil.rmtree(partial)
    if shutil.disk_usage(root.parent).free < _GIGABYTES_NEEDED * 1e9:
        fault = tr("Setting up FreeCAD needs {size} GB in {path}. Free some.", size=_GIGABYTES_NEEDED, path=root.parent)
        raise HostError(fault)
    _say(
        tr(
            "Downloading FreeCAD {version} from Debian {release} into {path}: 2.5 GB on disk and a few minutes, once.",
            version=version,
            release=release,
            path=root,
        )
    )
    _install_tools()
    partial.mkdir()
    with log.open("w") as file:
        # The builder inherits the lock: should it outlive us, the next run waits for it.
        command, environment = _command(release, partial), {"TMPDIR": "/var/tmp"} | dict(os.environ)
        builder = subprocess.Popen(
            command, env=environment, stdin=subprocess.DEVNULL, stdout=file, stderr=file, pass_fds=[lock]
        )
    _follow(builder, log, version)
    if builder.returncode != 0:
        fault = tr(
            "Setting up FreeCAD {version} failed; {log} says why. Check the network and run this again, "
            "or install FreeCAD from freecad.org.",
            version=version,
            log=log,
        )
        raise HostError(fault)
    partial.rename(root)
    _say(tr("FreeCAD {version} is ready.", version=version))


def _install_tools() -> None:
    tools = {"mmdebstrap": "mmdebstrap", "bwrap": "bubblewrap"} | ({"newuidmap": "uidmap"} if os.geteuid() else {})
    missing = [package for program, package in tools.items() if not shutil.which(program)]
    if missing or not any(Path("/usr/share/keyrings").glob("debian-archive-trixie-*")):
        apt.install([*missing, "debian-archive-keyring"])


def _command(release: str, folder: Path) -> list[str]:
    packages = ",".join([*_PACKAGES, *_PACKAGES_OF_RELEASE.get(release, [])])
    # In `unshare` mode its mounts are its own, so none is left inside a folder that we later delete.
    command = ["mmdebstrap", "--mode=unshare", "--variant=apt", f"--include={packages}"]
    command += [f"--aptopt={setting}" for setting in ('APT::Install-Recommends "false"', *apt.download_settings())]
    mirror = list(filter(None, [apt.debian_mirror()]))
    if os.geteuid() == 0:
        return [*command, "--format=directory", release, str(folder), *mirror]
    # Passed through tar, the files become the user's own, and so can be deleted.
    packing = shlex.join([*command, "--format=tar", release, "-", *mirror])
    unpacking = shlex.join(["tar", "--extract", "--exclude=./dev", f"--directory={folder}"])
    return ["bash", "-o", "pipefail", "-c", f"{packing} | {unpacking}"]


def _follow(builder: subprocess.Popen[bytes], log: Path, version: str) -> None:
    started = time.monotonic()
    try:
        while outlasts(builder, _PROGRESS_SECONDS):
            stages = [line[3:] for line in log.read_text(errors="replace").splitlines() if line.startswith("I: ")]
            _say(f"  FreeCAD {version}, {time.monotonic() - started:.0f} s: {''.join(stages[-1:])}")
    finally:
        with suppress(ProcessLookupError):
            builder.terminate()


def _say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)
