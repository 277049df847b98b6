"""`./kinematics bench [NAME ...]`: run the benchmarks one after another, and print their table in Markdown.

A benchmark is a module with `rows() -> Iterator[Row]`. As with tests, its folder says where it runs: core/ in plain
Python, document/ inside FreeCAD and gui/ in its main window. It fails with an assertion if results disagree.
"""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from kinematics_wb.cli.hosts.calling import call_in_host
from kinematics_wb.cli.hosts.host import HostError

from ..clean_host import CHECKOUT, clean_profile, host_names, named_host
from ..environments import extra, python_with
from .rows import Row

PLACES = ("core", "document", "gui")


def main(words: list[str]) -> int:
    paths = [path for place in PLACES for path in sorted(Path(__file__).with_name(place).glob("*.py"))]
    names = [path.stem for path in paths]
    parser = argparse.ArgumentParser(prog="kinematics bench", description="Measure our speed beside our peers'.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"only these of: {', '.join(names)}")
    chosen = parser.parse_args(words).names or names
    if unknown := set(chosen) - set(names):
        parser.error(f"there is no benchmark {min(unknown)}; choose from: {', '.join(names)}")
    print("| work | measured | target | |\n|---|---|---|---|", flush=True)
    are_all_met = True
    for path in paths:
        for row in _rows(path.parent.name, path.stem) if path.stem in chosen else ():
            verdict = ("met" if row.target else "") if row.is_met else "**missed**"
            print(f"| {row.work} | {row.measured} | {row.target} | {verdict} |", flush=True)
            are_all_met &= row.is_met
    return 0 if are_all_met else 1


def _rows(place: str, name: str) -> list[Row]:
    module = f"tools.bench.{place}.{name}"
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch, "rows")
        if place == "core":
            command = [python_with("test", extra("test")), "-m", __name__, module, str(result)]
            subprocess.run(command, cwd=CHECKOUT, stdout=sys.stderr, check=False)
        else:
            _measure_in_host(module, result, on_screen=place == "gui")
        if not result.exists():
            return [Row(name, "failed, as printed above", is_met=False)]
        return [Row(*row) for row in json.loads(result.read_text())]


def _measure_in_host(module: str, result: Path, on_screen: bool) -> None:
    with clean_profile(named_host(host_names()[-1])) as host:
        try:
            arguments = [module, str(result)]
            call_in_host(host, f"{__name__}:measure", arguments, on_screen=on_screen, streams=(sys.stderr, sys.stderr))
        except HostError as crash:
            print(crash, file=sys.stderr)


def measure(module: str, result: str) -> None:
    """Run a benchmark in this process, and write its rows to the file `result`."""
    rows = [row._replace(is_met=bool(row.is_met)) for row in import_module(module).rows()]
    Path(result).write_text(json.dumps(rows))


if __name__ == "__main__":
    measure(*sys.argv[1:])
