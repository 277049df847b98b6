"""`./kinematics lint`: ruff on all code, mypy on the source, and the import layering."""

from __future__ import annotations

import argparse
import subprocess

from .clean_host import CHECKOUT
from .environments import extra, python_with
from .layers import layering_faults

CHECKS = (("ruff", "check", "."), ("ruff", "format", "--check", "."), ("mypy",))


def main(words: list[str]) -> int:
    argparse.ArgumentParser(prog="kinematics lint", description="Run ruff, mypy and the layering check.").parse_args(
        words
    )
    python, failed = python_with("lint", extra("lint")), []
    for check in CHECKS:
        print("==", *check, flush=True)
        if subprocess.run([python, "-m", *check], cwd=CHECKOUT, check=False).returncode != 0:
            failed.append(" ".join(check))
    faults = list(layering_faults(CHECKOUT / "kinematics_wb"))
    print("== layering", *(faults or ["Every import points to an earlier layer."]), sep="\n")
    if faults:
        failed.append("layering")
    if failed:
        print("Failed:", "; ".join(failed))
    return 1 if failed else 0
