"""Pythons with the packages that a developers' command needs, kept in the cache folder."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tomllib
from collections.abc import Sequence
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from kinematics_wb.cli.hosts import apt
from kinematics_wb.cli.hosts.host import cache_folder
from kinematics_wb.messages import InputError

from .clean_host import CHECKOUT


def extra(name: str) -> list[str]:
    """Return the project's dependencies, with those of its extra `name`."""
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return [*project["dependencies"], *project["optional-dependencies"][name]]


def python_with(name: str, requirements: Sequence[str]) -> str:
    """Return this Python if it meets `requirements`, or else that of the cached environment `name`."""
    return sys.executable if all(map(_is_met, requirements)) else cached_python(name, requirements)


def cached_python(name: str, requirements: Sequence[str]) -> str:
    """Return the Python of a virtual environment with `requirements`, which is made first if need be."""
    folder = cache_folder() / f"python-{name}"
    receipt, wanted = folder / "receipt", "\n".join([sys.base_prefix, sys.version, *requirements])
    if not (receipt.exists() and receipt.read_text() == wanted):
        print(f"Installing {', '.join(requirements)} in {folder}.", file=sys.stderr, flush=True)
        shutil.rmtree(folder, ignore_errors=True)
        if find_spec("ensurepip") is None:  # Debian packs it apart
            apt.install(["python3-venv"])
        pip = [program_in(folder, "python"), "-m", "pip", "install", "--quiet", *requirements]
        for command in ([sys.executable, "-m", "venv", str(folder)], pip):
            if subprocess.run(command, stdout=sys.stderr, check=False).returncode != 0:
                raise InputError(f"The environment {folder} could not be made. Check the network and run this again.")
        receipt.write_text(wanted)
    return program_in(folder, "python")


def program_in(environment: Path, name: str) -> str:
    """Return the path of a program in a virtual environment."""
    return str(environment / ("Scripts" if sys.platform == "win32" else "bin") / name)


def _is_met(requirement: str) -> bool:
    """Say whether `name==version` or `name>=version` is installed."""
    is_exact = "==" in requirement
    name, _, wanted = requirement.partition("==" if is_exact else ">=")
    try:
        installed = metadata.version(name)
    except metadata.PackageNotFoundError:
        return False
    return installed == wanted if is_exact else _release(installed) >= _release(wanted)


def _release(version: str) -> list[int]:
    return [int(part) for part in version.split(".") if part.isdecimal()]
