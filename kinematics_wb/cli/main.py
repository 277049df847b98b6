"""Arguments in, a report and an exit status out; inside a FreeCAD only where the work needs one."""

from __future__ import annotations

import atexit
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from importlib.util import find_spec
from pathlib import Path

from ..messages import InputError, tr
from ..packages import refusing_without_packages
from .arguments import parse
from .report import DONE, FAILED, INTERRUPTED, REFUSED
from .source import Source

# Every FreeCAD has these, so a command that misses one runs again there.
_MODULES_OF_FREECAD = {"FreeCAD", "Part", "JointObject", "UtilsAssembly", "numpy"}

Outcome = tuple[int, str | None]
"""The exit status, and the document to open in a window, if any."""


def main(words: Sequence[str] | None = None) -> int:
    """Run the command in `words`, or on the command line, and return its exit status."""
    if words is None:
        _prepare_process()
    return answer(list(sys.argv[1:] if words is None else words))[0]


def _prepare_process() -> None:
    # Our matrices are small: starting threads for them costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Searching the imported modules for garbage, as they load and at the end, would take a tenth of a short run.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # tidy up as after Ctrl+C
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")


def answer(words: list[str]) -> Outcome:
    """Print the report of a command, or why there is none."""
    try:
        with refusing_without_packages():
            return _run_where_possible(words)
    except InputError as refusal:
        print(refusal, file=sys.stderr)
        return REFUSED, None
    except SystemExit:  # after --help
        return DONE, None
    except KeyboardInterrupt:
        return INTERRUPTED, None
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return DONE, None
    except (OSError, MemoryError) as error:
        cause = str(error) or tr("the memory is full")
        print(tr("The system stopped the command: {cause}. Put that right first.", cause=cause), file=sys.stderr)
        return REFUSED, None
    except Exception:
        sys.excepthook(*sys.exc_info())
        print(tr("This is a fault in Kinematics. Please report it, with these lines and your file."), file=sys.stderr)
        return FAILED, None


def _run_where_possible(words: list[str]) -> Outcome:
    try:
        return _run_here(words)
    except ModuleNotFoundError as error:
        if error.name not in _MODULES_OF_FREECAD or _has_freecad():
            raise
    return _run_in_freecad(words)


def _run_here(words: list[str]) -> Outcome:
    arguments = parse(words)
    source = arguments.source = Source(arguments.file, arguments.output, arguments.assembly)
    if (source.is_document or source.output) and not _has_freecad():
        return _run_in_freecad(words)
    with redirect_stdout(io.StringIO()):  # FreeCAD's own modules print as they open a document
        report = arguments.run(arguments)
        source.save()
    report = report.with_problems(source.problems)
    print(report.as_json() if arguments.json else report.text.rstrip("\n"), flush=True)
    return report.status, str(report.show.resolve()) if report.show and not arguments.json else None


def _has_freecad() -> bool:
    return "FreeCAD" in sys.modules or find_spec("FreeCAD") is not None


def _run_in_freecad(words: list[str]) -> Outcome:
    from .hosts.calling import call_in_host, open_in_window
    from .hosts.finding import find_host

    host = find_host()
    status, show = call_in_host(host, f"{__name__}:answer", [words])
    if show:
        open_in_window(host, Path(show))
    return status, None
