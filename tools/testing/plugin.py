"""The rules of every test run: seeded examples, no skipping, no swallowed traceback and no endless wait."""

import faulthandler
import os
import re
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from .tally import record

HANG_SECONDS = float(os.environ.get("KINEMATICS_TEST_SECONDS", "300"))
# How Python, and how FreeCAD, print an exception that they have caught.
_TRACEBACK = re.compile(r"Traceback \(most recent call last\)|<class '[\w.]*(Error|Exception)'>")
_TERMINAL = pytest.StashKey[int]()

settings.register_profile(
    "quick",
    max_examples=25,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.register_profile("thorough", settings.get_profile("quick"), max_examples=2000)
settings.load_profile(os.environ.get("KINEMATICS_TEST_EXAMPLES", "quick"))


def pytest_addoption(parser):
    parser.addoption("--tally", type=Path, help="the log from which ./kinematics test counts")


def pytest_configure(config):
    config.stash[_TERMINAL] = os.dup(sys.stderr.fileno())
    faulthandler.enable(config.stash[_TERMINAL])
    if log := config.getoption("tally"):
        config.pluginmanager.register(Recorder(log))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol(item):
    faulthandler.dump_traceback_later(HANG_SECONDS, exit=True, file=item.config.stash[_TERMINAL])
    try:
        return (yield)
    finally:
        faulthandler.cancel_dump_traceback_later()


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_makereport(call):
    report = yield
    printed = "".join(text for title, text in report.sections if title.endswith(call.when))
    if report.skipped or hasattr(report, "wasxfail"):
        vars(report).pop("wasxfail", None)
        report.outcome, report.longrepr = "failed", "Tests are never skipped, nor expected to fail."
    elif report.passed and _TRACEBACK.search(printed):
        report.outcome, report.longrepr = "failed", "An exception was caught and printed; see the captured output."
    return report


class Recorder:
    def __init__(self, log):
        self.log = log

    def pytest_runtest_logstart(self, nodeid):
        record(self.log, "started", nodeid)

    def pytest_runtest_logreport(self, report):
        if report.failed or report.when == "teardown":
            record(self.log, report.outcome, report.nodeid)

    def pytest_collectreport(self, report):
        if not report.passed:
            record(self.log, "failed", report.nodeid)
