"""The answer to a dyad task, as data in millimetres and degrees and as text."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..geometry.transforms import placement_from_transform
from ..geometry.vectors import unit
from ..messages import tr
from ..synthesis.choosing import Survey
from ..synthesis.demands import demand_name
from ..synthesis.dyad_answer import DyadAnswer
from ..synthesis.dyads import INVERTED_SLIDER, LINK, SLIDER
from ..synthesis.five_links import FiveLinks
from ..synthesis.linkage import Linkage

_MOST_SAMPLED_DYADS, _MOST_LINES = 6, 12


def listed(answer: DyadAnswer) -> tuple[list[int], list[int]]:
    """Return the dyads to report, and all the linkages that they make. Of a sample, these are the best few."""
    design, survey = answer.design, answer.design.survey
    dyads = list(range(len(design.dyads)))
    if design.solutions == "sample":
        best = dict.fromkeys([*survey.pairs[answer.shortlist].ravel().tolist(), *dyads])
        sliders = np.flatnonzero(getattr(design.dyads, "kind", np.array(LINK)) != LINK).tolist()
        dyads = list(dict.fromkeys([*list(best)[: _MOST_SAMPLED_DYADS + 4 * (design.space == "space")], *sliders]))
    return dyads, survey.ranking[np.isin(survey.pairs[survey.ranking], dyads).all(axis=1)].tolist()


def answer_data(answer: DyadAnswer, with_curves: bool = False) -> dict[str, Any]:
    """Return the result of the command `dyads`."""
    design = answer.design
    data: dict[str, Any] = {"space": design.space, "solutions": design.solutions}
    data |= {key: [] for key in ("dyads", "sliders", "four_bars", "slider_cranks", "five_links")}
    dyads, linkages = listed(answer)
    for key, row in [*(_dyad(design, design.dyads[i]) for i in dyads), *(_linkage(design, i) for i in linkages)]:
        data[key].append(row)
    if design.space == "plane":
        data |= _plane(design, with_curves)
    elif design.space == "sphere":
        data["centre"] = design.poses.centre
    if answer.before is not None:
        poses = zip(design.poses.origins, np.degrees(design.poses.angles), strict=True)
        data["nudged_poses"] = [{"x": origin.real, "y": origin.imag, "angle": angle} for origin, angle in poses]
    return data | {"notes": answer.notes}


def answer_text(answer: DyadAnswer) -> str:
    """Return the report for people."""
    design = answer.design
    dyads, linkages = listed(answer)
    numbers = {dyad: number for number, dyad in enumerate(dyads, start=1)}
    lines = [*answer.notes]
    if dyads:
        lines += ["", tr("Dyads, with the moving pivot in the first pose:")]
        lines += [f"{numbers[index]:>3}  {dyad_summary(design, design.dyads[index])}" for index in dyads]
    if linkages:
        lines += ["", tr("Linkages by their dyads, best first. A four-bar is driven by its first:")]
        for index in linkages[:_MOST_LINES]:
            made_of = "+".join(str(numbers[dyad]) for dyad in design.survey.pairs[index])
            lines.append(f"  {made_of}  {linkage_summary(design.survey, index)}")
    if len(linkages) > _MOST_LINES:
        lines.append("  " + tr("There are {count} more; --json lists them.", count=len(linkages) - _MOST_LINES))
    return "\n".join(lines)


def dyad_summary(design: Any, dyad: Any) -> str:
    """Return one line on a dyad."""
    kind, error = getattr(dyad, "kind", LINK), float(dyad.error(design.poses))
    if kind == LINK:
        text = tr(
            "fixed {fixed}, moving {moving}, length {length:.6g} mm",
            fixed=_point_text(dyad.fixed, design),
            moving=_point_text(dyad.moving, design),
            length=dyad.length,
        )
    elif kind == SLIDER:
        text = tr(
            "slider: {pin} runs on a fixed line at {angle:.5g}°", pin=_point_text(dyad.pin, design), angle=_slope(dyad)
        )
    else:
        text = tr(
            "inverted slider: a line of the part at {angle:.5g}° runs through {pin}",
            pin=_point_text(dyad.pin, design),
            angle=_slope(dyad),
        )
    return (
        tr("{dyad}, off by {error:.3g} mm", dyad=text, error=round(error, 9))
        if design.solutions == "approximate"
        else text
    )


def linkage_summary(survey: Survey, index: int) -> str:
    """Return one line on a linkage: what it fails, its kind and its figures."""
    linkage = survey.linkages[index]
    return f"{verdict(survey, index)}: " + ", ".join([kind_name(linkage), *_figures(survey, index)])


def kind_name(linkage: Any) -> str:
    if isinstance(linkage, FiveLinks):
        return tr("five links")
    return kind_names().get(getattr(linkage.output, "kind", LINK)) or kind_names()[str(linkage.grashof)]


def kind_names() -> dict[str, str]:
    """Return the words for the Grashof classes, and for the linkages with each kind of slider."""
    return {
        SLIDER: tr("slider-crank"),
        INVERTED_SLIDER: tr("inverted slider-crank"),
        "crank-rocker": tr("crank-rocker"),
        "double-crank": tr("double-crank"),
        "double-rocker": tr("double-rocker"),
        "change-point": tr("change-point"),
        "non-grashof": tr("non-Grashof"),
    }


def verdict(survey: Survey, index: int) -> str:
    """Return "passes", or a linkage's defect and the demands that it fails."""
    defects = {"circuit": tr("circuit defect"), "branch": tr("branch defect"), "order": tr("order defect")}
    defect, failed = defects.get(survey.linkages.travel.defect[index]), survey.failed(index)
    demands = [demand_name(demand) for demand in failed if demand != "defect" or not defect]
    faults = [defect] if defect else []
    return ", ".join(faults + [tr("fails on {demands}", demands=", ".join(demands))] * bool(demands)) or tr("passes")


def _figures(survey: Survey, index: int) -> Iterator[str]:
    travel, lengths = survey.linkages.travel, survey.linkages.lengths[index]
    yield tr("links {lengths} mm", lengths=" / ".join(f"{length:.4g}" for length in lengths[np.isfinite(lengths)]))
    if np.isfinite(travel.transmission_index[index]):
        yield tr(
            "index {index:.4f}, transmission angle ≥ {angle:.0f}°",
            index=travel.transmission_index[index],
            angle=np.floor(np.degrees(travel.transmission_angle[index])),
        )


def _dyad(design: Any, dyad: Any) -> tuple[str, dict[str, Any]]:
    error = {"error": dyad.error(design.poses)}
    if getattr(dyad, "kind", LINK) != LINK:
        return "sliders", _slider(dyad) | error
    row = {"fixed": _point(dyad.fixed), "moving": _point(dyad.moving), "length": dyad.length} | error
    if design.space == "sphere":
        row |= {f"{end}_axis": unit(row[end] - design.poses.centre) for end in ("fixed", "moving")}
    return "dyads", row


def _slider(dyad: Any) -> dict[str, Any]:
    return {"inverted": bool(dyad.kind == INVERTED_SLIDER), "pin": _point(dyad.pin), "angle": _slope(dyad)}


def _linkage(design: Any, index: int) -> tuple[str, dict[str, Any]]:
    survey = design.survey
    linkage, travel = survey.linkages[index], survey.linkages.travel
    row = {"defect": travel.defect[index], "fails": survey.failed(index), "lengths": linkage.lengths}
    if isinstance(linkage, FiveLinks):
        return "five_links", {"fixed": linkage.links.fixed, "moving": linkage.links.moving} | row
    pivots = [linkage.input.fixed, linkage.input.moving, linkage.output.moving, linkage.output.fixed]
    is_sound = np.isfinite(travel.angles[index]).all()
    row |= {
        "crank": linkage.is_crank,
        "inputs": np.degrees(travel.angles[index]) if is_sound else None,
        "lever_arm": linkage.lever_arm,
        "transmission_index": travel.transmission_index[index],
        "transmission_angle": np.degrees(travel.transmission_angle[index]),
    }
    if isinstance(linkage, Linkage):
        row["error"] = linkage.error
        if linkage.output.kind != LINK:
            return "slider_cranks", {"pivots": list(map(_point, pivots[:2])), "slider": _slider(linkage.output)} | row
    return "four_bars", {"pivots": list(map(_point, pivots)), "grashof": linkage.grashof} | row


def _plane(design: Any, with_curves: bool) -> dict[str, Any]:
    poles = design.poses.poles if len(design.poses) <= 5 else {}
    data = {
        "plane": placement_from_transform(design.poses.plane.frame),
        "poles": [{"poses": [i + 1, j + 1], "point": _point(pole)} for (i, j), pole in poles.items()],
    }
    if with_curves and design.curves is not None:
        data["curves"] = [{"fixed": _point(row.fixed), "moving": _point(row.moving)} for row in design.curves.branches]
    return data


def _point(point: Any) -> np.ndarray:
    return np.stack([point.real, point.imag], axis=-1) if np.iscomplexobj(point) else point


def _point_text(point: Any, design: Any) -> str:
    digits = 6 - int(np.floor(np.log10(design.poses.spread)))
    return "(" + ", ".join(f"{number:.7g}" for number in _point(point).round(digits - 2) + 0.0) + ")"


def _slope(dyad: Any) -> float:
    return round(float(np.degrees(np.angle(dyad.direction))), 9) % 180
