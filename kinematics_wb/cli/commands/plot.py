"""Plot or tabulate quantities along a motion."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

import numpy as np

from ...analysis.quantities import Curve, default_plots, measure
from ...messages import tr
from ...model.units import with_unit
from ...reporting.charts import Chart, abscissa, curve_data, save_chart
from ...reporting.text import columns
from ..check_options import add_chart_options, add_quantity_option, chart_targets, motion_report, quantities
from ..motion_options import add_motion_options, motion_plan
from ..report import Report


def add_arguments(parser: ArgumentParser) -> None:
    add_motion_options(parser)
    add_quantity_option(parser, "--of")
    add_chart_options(parser)


def run(arguments: Namespace) -> Report:
    source, wanted, targets = arguments.source, quantities(arguments.of), chart_targets(arguments)
    mechanism, gauge = source.mechanism, None
    if any(quantity.kind == "clearance" for quantity in wanted):
        from ...document.clashes import clearance_gauge

        mechanism, gauge = source.reading.mechanism, clearance_gauge(source.reading)
    motion = motion_plan(arguments).run(mechanism)
    chart = Chart(
        abscissa(motion, arguments.against), [measure(motion, each, gauge) for each in wanted or default_plots(motion)]
    )
    for target in targets:
        save_chart(chart, target)
    if source.output:
        from ...document.spreadsheets import add_spreadsheet

        add_spreadsheet(source.reading.assembly.Document, [chart.along, *chart.curves])
    rows = [
        (tr("quantity"), tr("least"), tr("at"), tr("greatest"), tr("at")),
        *(_row(chart.along, each) for each in chart.curves),
    ]
    data = {
        "time": motion.time,
        "against": curve_data(chart.along),
        "curves": [curve_data(each) for each in chart.curves],
    }
    return motion_report(motion, data, columns(rows))


def _row(along: Curve, curve: Curve) -> list[str]:
    frames = np.fmin(curve.values, np.inf).argmin(), np.fmax(curve.values, -np.inf).argmax()
    return [curve.title, *(with_unit(each.values[frame], each.unit) for frame in frames for each in (curve, along))]
