"""`./kinematics test [PATH ...] [--oldest] [pytest options]`: run each test where it belongs."""

from __future__ import annotations

import argparse
import io
import os
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TextIO

from kinematics_wb.cli.hosts import apt
from kinematics_wb.cli.hosts.calling import call_in_host
from kinematics_wb.cli.hosts.host import HostError
from kinematics_wb.messages import InputError

from ..clean_host import CHECKOUT, clean_profile, host_names, named_host
from ..environments import cached_python, extra, python_with
from .tally import Tally

TESTS = CHECKOUT / "tests"
# The slowest come first, so that the cores finish together.
SUITES = ("gui", "cli", "document", "core")
SUITES_IN_FREECAD = ("gui", "document")
# What FreeCAD 1.0's own bundles have. There is no such numpy for Python 3.13 or later.
OLDEST = ("numpy==1.26.4", "scipy==1.11.4", "matplotlib==3.8.4")
_NO_TESTS_COLLECTED = 5


@dataclass(frozen=True)
class Job:
    """One pytest process: `paths` of one suite, in the FreeCAD `host` or, without one, in plain Python.

    One that `is_oldest` has the oldest numpy and scipy that we support.
    """

    suite: str
    host: str | None
    paths: list[str]
    is_oldest: bool = False

    @property
    def title(self) -> str:
        python = f"plain Python with {OLDEST[0]}" if self.is_oldest else "plain Python"
        return f"tests/{self.suite} in " + (f"FreeCAD {self.host}" if self.host else python)

    def python(self) -> str:
        """Return the Python of a job outside FreeCAD, setting it up if need be."""
        if self.is_oldest:
            return cached_python("oldest", [*OLDEST, *extra("test")])
        return python_with("test", extra("test"))


def main(words: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="kinematics test",
        usage="%(prog)s [PATH ...] [--oldest] [pytest options]",
        description="Run each test where it belongs: in plain Python, or in FreeCAD 1.0 and 1.1.",
        allow_abbrev=False,
    )
    parser.add_argument("--oldest", action="store_true", help=f"also run tests/core with {OLDEST[0]}")
    arguments, words = parser.parse_known_args(words)
    paths = [word for word in words if _place(word).is_relative_to(TESTS) and _place(word).exists()]
    options = [word for word in words if word not in paths]
    if missing := [word for word in options if word.startswith("tests/")]:
        raise InputError(f"There is no {missing[0]}.")
    jobs = plan(paths or [str(TESTS)])
    if arguments.oldest or (not paths and sys.version_info < (3, 13)):
        jobs += [replace(job, is_oldest=True) for job in jobs if job.suite == "core"]
    _set_up(jobs)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        tallies = pool.map(lambda job: _run(job, options, is_alone=len(jobs) == 1), jobs)
        total = sum(tallies, Tally())
    for name in total.failures:
        print(f"FAILED {name}")
    print(f"{total.passed} passed, {len(total.failures)} failed")
    return 0 if total.passed and not total.failures else 1


def plan(paths: list[str]) -> list[Job]:
    """Return the processes that run the tests in `paths`."""
    jobs = []
    for suite in SUITES:
        folder = TESTS / suite
        own = [path for path in paths if _place(path).is_relative_to(folder)]
        if any(_place(path) == TESTS for path in paths):
            own = [str(folder)]
        if own:
            jobs += [Job(suite, host, own) for host in (host_names() if suite in SUITES_IN_FREECAD else [None])]
    return jobs


def _set_up(jobs: list[Job]) -> None:
    """Get what `jobs` need, all at once."""
    hosts = {job.host for job in jobs if job.host}
    if any(job.suite == "cli" for job in jobs):
        hosts.update(host_names())
        if not shutil.which("git"):
            apt.install(["git"])
    with ThreadPoolExecutor() as pool:
        found = pool.map(named_host, hosts)
        for job in jobs:
            if job.host is None:
                job.python()
        list(found)


def _place(word: str) -> Path:
    return Path(word.partition("::")[0][:1000]).resolve()


def _run(job: Job, options: list[str], is_alone: bool) -> Tally:
    print(f"Running {job.title}…", flush=True)
    output, started = sys.stdout if is_alone else io.StringIO(), time.monotonic()
    with tempfile.TemporaryDirectory(prefix="kinematics-test-") as scratch:
        log = Path(scratch, "tally")
        log.touch()
        arguments = [*job.paths, f"--tally={log}", f"--basetemp={scratch}/tmp", "-q", *options]
        status = _pytest_in_host(job, arguments, output) if job.host else _pytest(job.python(), arguments, output)
        tally = Tally.read(log, job.title, is_sound=status in (0, _NO_TESTS_COLLECTED))
    if isinstance(output, io.StringIO):
        print(f"\n== {job.title}, {time.monotonic() - started:.0f} s\n{output.getvalue()}", end="", flush=True)
    return tally


def _pytest(python: str, arguments: list[str], output: TextIO) -> int:
    environment = os.environ | {"KINEMATICS_PYTHON": python, "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    command = [python, "-m", "pytest", *arguments]
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as run:
        for line in run.stdout or ():
            print(line, end="", file=output, flush=True)
    return run.returncode


def _pytest_in_host(job: Job, arguments: list[str], output: TextIO) -> int | None:
    assert job.host is not None
    with clean_profile(named_host(job.host)) as host:
        try:
            function, on_screen = f"{__name__}:run_pytest", job.suite == "gui"
            return call_in_host(host, function, [arguments], on_screen=on_screen, streams=(output, output))
        except HostError as crash:
            print(f"\n{crash}", file=output)
            return None


def run_pytest(arguments: list[str]) -> int:
    """Run pytest in this FreeCAD, and return its exit status."""
    import pytest

    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    return int(pytest.main(arguments))
