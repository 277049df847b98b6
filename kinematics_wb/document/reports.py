"""The report and the animation of an assembly, as files."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..analysis.clash.finding import Progress
from ..analysis.motion import Motion
from ..analysis.quantities import Quantity, default_plots
from ..analysis.requirements import CLEARANCE, Requirement, Verdict, judge
from ..analysis.tolerances import Tolerances
from ..model.files.text import FilePath
from ..model.files.writing import write_text
from ..reporting.moments import is_cycle
from ..reporting.page import Page, page_html
from ..reporting.pictures import Easel, animation_times, save_animation
from .clashes import clearance_gauge
from .part_solids import solids_of
from .reading import Reading, read_assembly
from .requirements import clash_finder, verdicts_of
from .study import motion_of


def write_report(assembly: Any, path: FilePath) -> list[Verdict]:
    """Check the requirements of `assembly`, write them as one HTML page with pictures and plots, and return them."""
    reading = read_assembly(assembly)
    return write_page(reading, motion_of(reading, None), verdicts_of(reading), path)


def write_page(
    reading: Reading,
    motion: Motion,
    verdicts: Sequence[Verdict],
    path: FilePath,
    *,
    plots: Sequence[Quantity] = (),
    tolerances: Tolerances | None = None,
    progress: Progress | None = None,
) -> list[Verdict]:
    """Write a report and return its verdicts. With none, it checks for clashes; `plots` default to the output's."""
    verdicts = list(verdicts) or [judge(motion, Requirement(CLEARANCE), clash_finder(reading, progress))]
    solids, gauge = solids_of(reading, motion.mechanism.bodies, progress)[0], clearance_gauge(reading, progress)
    plots = plots or default_plots(motion)
    name = reading.assembly.Document.Label if reading.assembly.Document.FileName else reading.assembly.Label
    write_text(path, page_html(Page(name, motion, verdicts, solids, gauge, plots, tolerances)))
    return verdicts


def write_animation(reading: Reading, motion: Motion, path: FilePath, *, seconds: float = 3.0, width: int = 720) -> int:
    """Write a GIF or an MP4 of `motion`, drawn without a screen, and return how many pictures it has."""
    frames = motion.at(animation_times(motion.end_time, seconds, is_cycle(motion)))
    easel = Easel(motion, solids_of(reading, motion.mechanism.bodies)[0], width)
    save_animation(map(easel.picture, frames.placements), path)
    return len(frames)
