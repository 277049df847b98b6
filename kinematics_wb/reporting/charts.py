"""Curves as plots and as CSV. Names are only ever text: never mathematics, markup or a formula."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import cycle
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..analysis.motion import Motion
from ..analysis.quantities import Curve, Quantity, measure
from ..messages import InputError, tr
from ..model.files.text import FilePath
from ..model.files.writing import replacing, write_text
from ..model.units import edge_unit
from .drawing import Role

FORMATS = (".csv", ".png", ".svg")
_ROLES = (Role.TRACE, Role.MOVING, Role.GOOD, Role.RELATIVE, Role.ACCELERATION, Role.FORCE, Role.VELOCITY, Role.FIXED)
_INK, _PANEL_INCHES = "#30363d", 2.1
_FORMULA_STARTS = ("=", "+", "-", "@")


class Band(NamedTuple):
    """A shaded band from `low` to `high`, in the unit of the plot's last curve."""

    title: str
    low: np.ndarray | float
    high: np.ndarray | float
    role: Role


class Chart(NamedTuple):
    """`curves` against `along`. Those of one unit share a plot. `bands` and `limits` are drawn in the last plot."""

    along: Curve
    curves: Sequence[Curve]
    bands: Sequence[Band] = ()
    limits: Sequence[float] = ()

    @property
    def units(self) -> list[str]:
        return list(dict.fromkeys(curve.unit for curve in self.curves))


def abscissa(motion: Motion, against: str | None = None) -> Curve:
    """Return the time, or the position of the joint `against`; by default the first drive, if it never turns back."""
    if against is None:
        steps = np.diff(motion.joint(motion.drives[0]).position)
        against = motion.drives[0] if (steps > 0).all() or (steps < 0).all() else "time"
    if against == "time" and against not in motion.mechanism.coordinates:
        return Curve(tr("Time"), "s", motion.time)
    return measure(motion, Quantity("position", (against,)))


def heading(curve: Curve) -> str:
    unit = edge_unit(curve.unit)[1]
    return f"{curve.title} ({unit})" if unit else curve.title


def shown_values(curve: Curve) -> np.ndarray:
    """Return the values in millimetres, degrees and seconds."""
    return curve.values / edge_unit(curve.unit)[0]


def curve_data(curve: Curve) -> dict[str, Any]:
    return {"title": curve.title, "unit": edge_unit(curve.unit)[1], "values": shown_values(curve)}


def csv_text(curves: Sequence[Curve]) -> str:
    """Return a column for each curve. A value that is not finite is left empty."""
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow("'" * title.lstrip().startswith(_FORMULA_STARTS) + title for title in map(heading, curves))
    rows = np.transpose([shown_values(curve) for curve in curves]).tolist()
    writer.writerows([f"{value:.12g}" if math.isfinite(value) else "" for value in row] for row in rows)
    return text.getvalue()


def check_format(path: Path) -> None:
    if path.suffix.lower() not in FORMATS:
        raise InputError(tr("Cannot tell what to write to {path}. End its name with .csv, .png or .svg.", path=path))


def save_chart(chart: Chart, path: FilePath) -> None:
    """Write a chart as CSV, PNG or SVG, by the ending of `path`."""
    suffix = Path(path).suffix.lower()
    check_format(Path(path))
    if suffix == ".csv":
        write_text(path, "\ufeff" + csv_text([chart.along, *chart.curves]))  # the mark tells Excel of the UTF-8
        return
    with replacing(path) as temporary:
        temporary.write_bytes(picture_bytes(chart, suffix[1:]))


def picture_bytes(chart: Chart, kind: str) -> bytes:
    """Return a chart as a file of the `kind` `png` or `svg`."""
    stream = io.BytesIO()
    with drawn(chart, (7.2, 1.1 + _PANEL_INCHES * len(chart.units)), 130) as figure:
        figure.savefig(stream, format=kind, facecolor="white", metadata={"Date": None} if kind == "svg" else None)
    return stream.getvalue()


@contextmanager
def drawn(chart: Chart, inches: tuple[float, float], dpi: float, ink: str = _INK, points: float = 9.5) -> Iterator[Any]:
    """Give a matplotlib figure of `chart`, to be rendered within the context."""
    import warnings

    from matplotlib import rc_context
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    style: dict[Any, Any] = dict.fromkeys(("text.color", "axes.labelcolor", "xtick.color", "ytick.color"), ink)
    style |= {"text.parse_math": False, "text.usetex": False, "font.size": points, "svg.hashsalt": "kinematics"}
    style |= {"axes.edgecolor": Role.CONSTRUCTION.value, "axes.facecolor": "none", "figure.facecolor": "none"}
    style |= {"axes.spines.top": False, "axes.spines.right": False, "axes.formatter.useoffset": False}
    with rc_context(style), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|constrained_layout")  # a name in another script, or a very long one
        figure = FigureCanvasAgg(Figure(inches, dpi, layout="constrained")).figure
        _draw(figure, chart)
        yield figure


def curve_roles(chart: Chart) -> list[Role]:
    return [role for role, _ in zip(cycle(_ROLES), chart.curves)]


def _draw(figure: Any, chart: Chart) -> None:
    along, plots = shown_values(chart.along), figure.subplots(len(chart.units), squeeze=False, sharex=True)[:, 0]
    for axes, unit in zip(plots, chart.units, strict=True):
        own = [
            (curve, role) for curve, role in zip(chart.curves, curve_roles(chart), strict=True) if curve.unit == unit
        ]
        entries = [
            (curve.title, axes.plot(along, _drawable(curve), color=role.value, linewidth=1.6)[0]) for curve, role in own
        ]
        size, name = edge_unit(unit)
        if axes is plots[-1]:
            for title, low, high, role in chart.bands:
                entries.append(
                    (
                        title,
                        axes.fill_between(along, low / size, high / size, color=role.value, alpha=0.25, linewidth=0),
                    )
                )
            lines = [
                axes.axhline(limit / size, color=Role.BAD.value, linestyle="--", linewidth=1.1)
                for limit in chart.limits
            ]
            entries += [(tr("Required"), line) for line in lines[:1]]
        _leave_out_poles(axes, np.concatenate([_drawable(curve) for curve, _ in own]))
        axes.set_ylabel(tr("degrees") if name == "°" else name)
        axes.grid(alpha=0.25)
        axes.margins(x=0)
        # A legend drops a name that starts with an underscore.
        titles, handles = (
            [f"\u200b{title}" if title.startswith("_") else title for title, _ in entries],
            [each for _, each in entries],
        )
        across = max(int(9 * figure.get_figwidth() / (max(map(len, titles)) + 3) * 1.4), 1)
        axes.legend(
            handles,
            titles,
            loc="lower left",
            bbox_to_anchor=(0, 1),
            ncols=across,
            frameon=False,
            borderaxespad=0,
            handlelength=1.2,
            columnspacing=1,
            labelspacing=0.15,
        )
    plots[-1].set_xlabel(heading(chart.along))
    if chart.along.unit == "rad":
        plots[-1].locator_params(axis="x", steps=[1, 1.5, 3, 4.5, 6, 9, 10])


def _drawable(curve: Curve) -> np.ndarray:
    """Return the values without rounding noise, and with a break where they pass through infinity."""
    values = np.where(np.abs(curve.values) < 1e100, shown_values(curve), np.nan).round(8)
    typical = np.nanmedian(np.abs(values)) if np.isfinite(values).any() else 0
    is_pole = (values[1:] * values[:-1] < 0) & (np.minimum(np.abs(values[1:]), np.abs(values[:-1])) > 8 * typical)
    return np.where(np.append(is_pole, False), np.nan, values)


def _leave_out_poles(axes: Any, values: np.ndarray) -> None:
    """Scale to the bulk of `values`, if a few near a toggle or a dead point would flatten all the rest."""
    if np.isfinite(values).sum() > 20:
        least, low, high, greatest = np.nanpercentile(values, [0, 5, 95, 100])
        if greatest - least > 8 * (high - low) > 0:
            axes.set_ylim(
                max(least, 2 * low - high) - (high - low) / 10, min(greatest, 2 * high - low) + (high - low) / 10
            )
