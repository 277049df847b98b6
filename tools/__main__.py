"""The developers' commands of `./kinematics`: test, lint, bench, script and translate."""

from __future__ import annotations

import os
import sys
from importlib import import_module

from kinematics_wb.cli.report import INTERRUPTED, REFUSED
from kinematics_wb.messages import InputError

MODULES = {
    "test": "testing.runner",
    "lint": "lint",
    "bench": "bench.runner",
    "script": "script",
    "translate": "translate",
}


def main() -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        return import_module(f"tools.{MODULES[sys.argv[1]]}").main(sys.argv[2:])
    except InputError as refusal:
        print(refusal, file=sys.stderr)
        return REFUSED
    except KeyboardInterrupt:
        return INTERRUPTED
