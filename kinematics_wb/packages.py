"""The packages that we need beside Python and FreeCAD."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from .messages import InputError, tr

_PACKAGES = ("numpy", "scipy", "matplotlib")


@contextmanager
def refusing_without_packages() -> Iterator[None]:
    """Turn the failed import of one of our packages into a refusal that gives the remedy."""
    try:
        yield
    except ModuleNotFoundError as error:
        package = (error.name or "").partition(".")[0]
        if package not in _PACKAGES:
            raise
        fault = tr(
            "This needs the Python package {package}. Install it with 'pip install {package}' or, "
            "for a Linux distribution's FreeCAD, as the system's python3-{package}.",
            package=package,
        )
        raise InputError(fault) from None
