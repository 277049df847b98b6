"""The whole process of `./kinematics check`, against one that only imports numpy."""

import os
import resource
import subprocess
import sys

from kinematics_wb.examples import example_path
from tools.bench.rows import Row, shown
from tools.clean_host import CHECKOUT

REPEATS = 25
TARGET = 1.5


def process_seconds(command):
    """Return the CPU time of a process; both sides get the same Python, and one thread for numpy."""
    environment = os.environ | {"KINEMATICS_PYTHON": sys.executable, "OPENBLAS_NUM_THREADS": "1"}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, env=environment, stdout=subprocess.DEVNULL, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def rows():
    commands = [CHECKOUT / "kinematics", "check", example_path("crank-rocker")], [sys.executable, "-c", "import numpy"]
    rounds = [[process_seconds(command) for command in commands] for _ in range(REPEATS)]
    ours, theirs = map(min, zip(*rounds, strict=True))
    measured = f"{shown(ours)} against {shown(theirs)}: {ours / theirs:.3g} × as long"
    work = '`./kinematics check` on a mechanism file, against `python -c "import numpy"`'
    yield Row(work, measured, f"at most {TARGET} ×", ours <= TARGET * theirs)
