"""The machine's own apt: its packages, its mirror and its settings."""

from __future__ import annotations

import os
import platform
import re
import shutil
import subprocess
import sys
import threading
from collections.abc import Sequence
from pathlib import Path

from ...messages import tr
from .host import HostError

_DOWNLOAD_SETTINGS = re.compile(r"Acquire::(Check-Valid-Until|Check-Date|Retries|https?::\S+) ", re.IGNORECASE)
_one_at_a_time = threading.Lock()


def has_apt() -> bool:
    return sys.platform == "linux" and shutil.which("apt-get") is not None


def install(packages: Sequence[str]) -> None:
    """Install `packages` on this machine, through sudo for a user who is not root."""
    names = " ".join(packages)
    as_root = [] if os.geteuid() == 0 else ["sudo"]
    apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=600"]
    with _one_at_a_time:
        if has_apt() and shutil.which(apt[0]):
            print(tr("Installing with apt: {packages}", packages=names), file=sys.stderr, flush=True)
            # An update fails if any one source does, also one that we do not need.
            subprocess.run([*apt, "update"], stdout=subprocess.DEVNULL, check=False)
            command = [*apt, "install", "--no-install-recommends", *packages]
            if subprocess.run(command, stdout=subprocess.DEVNULL, check=False).returncode == 0:
                return
    raise HostError(tr("Some packages are missing. As root, run: apt-get install {packages}", packages=names))


def debian_mirror() -> str | None:
    """Return the address from which this machine takes Debian itself; None if it is no Debian."""
    system = platform.freedesktop_os_release()
    listing = _output("apt-get", "indextargets", "--no-release-info", "--format", "$(REPO_URI) $(RELEASE)")
    return mirror_among(listing, system.get("VERSION_CODENAME", "")) if system["ID"] == "debian" else None


def mirror_among(listing: str, codename: str) -> str | None:
    """Return Debian's address from lines of an address and a release, which list other publishers' too."""
    sources = [line.split() for line in listing.splitlines()]
    releases = (codename, "oldstable", "stable", "testing", "unstable", "sid")
    addresses = [source[0] for source in sources if source[1:] and source[1] in releases]
    # Of those that share Debian's release name, only Debian has its updates too.
    with_updates = [address for address in addresses if [address, f"{codename}-updates"] in sources]
    address = next(iter(with_updates or [address for address in addresses if "debian" in address]), None)
    if address is not None and address.startswith("mirror+file:"):
        lines = Path(address.removeprefix("mirror+file:")).read_text().splitlines()
        return next((line.split()[0] for line in lines if line.strip() and not line.startswith("#")), None)
    return address


def download_settings() -> list[str]:
    """Return this machine's settings for proxies, retries and dated indexes, as lines for another apt."""
    lines = _output("apt-config", "dump", "--no-empty", "Acquire").splitlines()
    return [line for line in lines if _DOWNLOAD_SETTINGS.match(line)]


def _output(*command: str) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout
