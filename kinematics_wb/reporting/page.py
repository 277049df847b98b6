"""Verdicts as JSON data, as text, and as one HTML page that needs no other file."""

from __future__ import annotations

import base64
import io
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from html import escape
from typing import Any, NamedTuple

import numpy as np

from ..analysis.checking import check
from ..analysis.clash.solids import Solid
from ..analysis.motion import Motion
from ..analysis.quantities import Gauge, Quantity, measure
from ..analysis.requirements import FAILED, PASSED, RANGE, SPEED, UNCHECKED, Verdict
from ..analysis.tolerances import Tolerances
from ..messages import Problem, tr
from .charts import Chart, abscissa, picture_bytes
from .clash_report import clash_lines
from .moments import time_of_given_pose
from .motion_report import problems_data
from .pictures import Easel
from .text import columns
from .tolerance_report import tolerance_chart, tolerance_rows, tolerance_summary

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1f2328; background: white }
body { max-width: 760px; margin: 2em auto; padding: 0 1em }
h1 { margin-bottom: 0 } h2 { margin-top: 1.6em; font-size: 1.25em; border-bottom: 1px solid #d0d7de }
h1, h2, td, li, p { overflow-wrap: anywhere } img { max-width: 100% } section { break-inside: avoid }
table { border-collapse: collapse; width: 100% } th, td { text-align: left; vertical-align: top; padding: 5px 8px }
td { border-top: 1px solid #d0d7de } .small { color: #59636e } b { white-space: nowrap }
.passed { color: #1a7f37 } .failed { color: #cf222e } .unchecked { color: #9a6700 }
"""
_PLOTTED_FRAMES = 361


class Html(str):
    """Markup that we made. Any other string that goes into a page is escaped."""


class Page(NamedTuple):
    """What a report shows of a file called `name`. `motion` is the one pictured first and plotted last."""

    name: str
    motion: Motion
    verdicts: Sequence[Verdict]
    solids: Mapping[str, Solid]
    gauge: Gauge
    plots: Sequence[Quantity] = ()
    tolerances: Tolerances | None = None


def outcome_text(outcome: str) -> str:
    return {PASSED: tr("Passed"), FAILED: tr("Failed"), UNCHECKED: tr("Not checked")}[outcome]


def verdict_problems(verdicts: Iterable[Verdict]) -> list[Problem]:
    """Return what could not be read or closed, and so casts doubt on every verdict."""
    return list(
        dict.fromkeys(problem for each in verdicts if each.motion for problem in each.motion.mechanism.problems)
    )


def is_verified(verdicts: Sequence[Verdict]) -> bool:
    return all(verdict.outcome == PASSED for verdict in verdicts) and not verdict_problems(verdicts)


def tally(verdicts: Sequence[Verdict]) -> str:
    passed = sum(verdict.outcome == PASSED for verdict in verdicts)
    return tr("Requirements met: {passed} of {count}.", passed=passed, count=len(verdicts))


def verdict_data(verdicts: Sequence[Verdict]) -> dict[str, Any]:
    """Return the result of the `verify` command."""
    rows = [
        {
            "title": each.title,
            "kind": each.requirement and each.requirement.kind,
            "verdict": each.outcome,
            "message": each.message,
            "time": each.time,
        }
        for each in verdicts
    ]
    return {
        "passed": is_verified(verdicts),
        "requirements": rows,
        "problems": problems_data(verdict_problems(verdicts)),
    }


def verdict_text(verdicts: Sequence[Verdict]) -> str:
    rows = [(outcome_text(each.outcome), each.title, each.message) for each in verdicts]
    return "\n".join([tally(verdicts), "", columns(rows), *(problem.message for problem in verdict_problems(verdicts))])


def page_html(page: Page) -> str:
    """Return the whole page, with its pictures and plots inside it."""
    motion, verdicts, title = page.motion, page.verdicts, tr("Motion report: {name}", name=page.name)
    rows = [(_outcome(each.outcome), each.title, each.message) for each in verdicts]
    body = [
        _tag("h1", title),
        _tag("p", f"{date.today().isoformat()} · {check(motion.mechanism).summary}", css="small"),
        _tag("h2", _tag("span", tally(verdicts), css=PASSED if is_verified(verdicts) else FAILED)),
        _table([(tr("Verdict"), tr("Requirement"), tr("Finding")), *rows]),
        _list(problem.message for problem in verdict_problems(verdicts)),
        _picture(page, motion, time_of_given_pose(motion), page.name),
        *(_section(page, verdict) for verdict in verdicts),
    ]
    if page.plots:
        chart = Chart(abscissa(motion), [measure(motion, each, page.gauge) for each in page.plots])
        body.append(
            _tag("section", _tag("h2", tr("Motion")), _list(each.message for each in motion.events), _plot(chart))
        )
    if found := page.tolerances:
        parts = _tag("p", tolerance_summary(found)), _table(tolerance_rows(found)), _plot(tolerance_chart(found))
        body.append(_tag("section", _tag("h2", tr("Tolerances")), *parts))
    policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
    head = f'<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="{policy}">'
    head += f'<meta name="viewport" content="width=device-width">{_tag("title", title)}<style>{_STYLE}</style>'
    return f"<!DOCTYPE html>\n<html><head>{head}</head>\n{_tag('body', *body)}</html>\n"


def _section(page: Page, verdict: Verdict) -> Html:
    parts = [_tag("h2", verdict.title), _tag("p", _outcome(verdict.outcome), " ", verdict.message)]
    motion, requirement = verdict.motion, verdict.requirement
    if verdict.clashes:
        parts.append(_list(clash_lines(verdict.clashes)))
    if motion and verdict.time is not None:
        closest, bodies = (
            verdict.clashes and verdict.clashes.closest,
            verdict.quantity.names if verdict.quantity else (),
        )
        points = [closest.points.mean(axis=0)] if closest and closest.time == verdict.time else []
        parts.append(
            _picture(
                page,
                motion,
                verdict.time,
                verdict.message,
                bodies if verdict.outcome == FAILED and verdict.clashes else (),
                points,
            )
        )
    if motion and requirement and verdict.quantity:
        ends = requirement.least, requirement.greatest
        limits = ends if requirement.kind == RANGE else ends[1:] if requirement.kind == SPEED else ends[:1]
        dense = motion.at(np.linspace(0, motion.end_time, _PLOTTED_FRAMES))
        parts.append(_plot(Chart(abscissa(dense), [measure(dense, verdict.quantity, page.gauge)], limits=limits)))
    return _tag("section", *parts)


def _picture(
    page: Page, motion: Motion, time: float, text: str, marked: Sequence[str] = (), points: Sequence[Any] = ()
) -> Html:
    if not page.solids:
        return Html()
    stream = io.BytesIO()
    Easel(motion, page.solids).picture(motion.at(time).placements[0], marked, points).save(stream, "PNG")
    return _image(stream.getvalue(), "png", text)


def _plot(chart: Chart) -> Html:
    return _image(picture_bytes(chart, "svg"), "svg+xml", ", ".join(curve.title for curve in chart.curves))


def _image(content: bytes, kind: str, text: str) -> Html:
    return Html(
        f'<p><img alt="{escape(text)}" src="data:image/{kind};base64,{base64.b64encode(content).decode()}"></p>\n'
    )


def _outcome(outcome: str) -> Html:
    return _tag("b", outcome_text(outcome), css=outcome)


def _table(rows: Sequence[Sequence[str]]) -> Html:
    return _tag(
        "table",
        *(_tag("tr", *(_tag("td" if number else "th", cell) for cell in row)) for number, row in enumerate(rows)),
    )


def _list(lines: Iterable[str]) -> Html:
    items = [_tag("li", line) for line in lines]
    return _tag("ul", *items) if items else Html()


def _tag(name: str, *contents: str, css: str = "") -> Html:
    inner = "".join(each if isinstance(each, Html) else escape(each) for each in contents)
    return Html(f'<{name} class="{css}">{inner}</{name}>' if css else f"<{name}>{inner}</{name}>\n")
