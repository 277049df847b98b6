"""Mechanism files: JSON in millimetres and degrees. docs/files.md describes them."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..messages import InputError, Problem, tr
from .files.entry import Entry
from .files.json_data import parse_json
from .files.spelling import advice, folded, known_as, nearest
from .files.text import FilePath, read_text
from .files.writing import write_text
from .joint_data import JOINT_KEYS, data_from_joint, joint_from_entry, placement_in, written
from .joints import UNMOVED
from .mechanism import Coupling, Mechanism, Point
from .units import inner_unit

FORMAT_VERSION = 1
MOST_BODIES = 20_000
MOST_JOINTS = 50_000

# `solids` and `motions` are no part of a `Mechanism`: they are for the assembly that is built from the file.
_KEYS = (
    *("version", "name", "ground", "grounded", "bodies", "joints", "dh", "couplings", "points", "poses"),
    *("placements", "problems", "solids", "motions"),
)
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt")
_UPRIGHT = UNMOVED[3:]


def read_mechanism(path: FilePath) -> Mechanism:
    """Return the mechanism in a mechanism file, or the arm in a CSV file with a DH table."""
    return mechanism_from_data(read_mechanism_data(path))


def read_mechanism_data(path: FilePath) -> dict[str, Any]:
    """Return all that the file at `path` says, under our own spelling of its outermost keys."""
    path = Path(path)
    if path.suffix.lower() == ".fcstd":
        raise InputError(tr("{path} is a FreeCAD document. Open it there, and read its assembly.", path=path))
    is_table = path.suffix.lower() in _TABLE_SUFFIXES
    text = read_text(path, has_names=not is_table)
    if is_table and not text.lstrip().startswith("{"):
        from .dh_data import dh_data_from_table

        return {"name": path.stem, "dh": dh_data_from_table(text, str(path))}
    return _file_entry(parse_json(text, path), str(path)).values


def _file_entry(data: Any, where: str) -> Entry:
    words = [str(word) for word in data] if isinstance(data, Mapping) else []
    if "version" in words and Entry({"version": data["version"]}, where, None).number("version", 1) > FORMAT_VERSION:
        raise InputError(tr("The format of {where} is newer than this Kinematics. Update the add-on.", where=where))
    if not any(known_as(word, ("joints", "dh")) for word in words) and not any(
        not known_as(word, _KEYS) and nearest(word, ("joints", "dh")) for word in words[:100]
    ):
        raise InputError(tr("There is no mechanism in {where}: it needs the key 'joints', or 'dh'.", where=where))
    return Entry(data, where, _KEYS)


def mechanism_from_data(data: Any) -> Mechanism:
    """Return the mechanism that the parsed JSON `data` describes."""
    file = _file_entry(data, tr("the mechanism"))
    notes = file.entries("problems", ("subject", "message"))
    problems = [Problem(str(note.get("subject")), str(note.get("message"))) for note in notes]
    bare = _arm(file, problems) if "dh" in file else _linkage(file, problems)
    placements, poses = file.entry("placements", None), file.entry("poses", None)
    for body in (*placements.values, *file.entry("solids", None).values):
        bare.body_index(body)
    return replace(
        bare,
        couplings=tuple(
            _coupling(bare, entry) for entry in file.entries("couplings", ("name", "joints", "ratio", "terms"))
        ),
        points=bare.points + tuple(map(_point, file.entries("points", ("name", "body", "point", "orientation")))),
        poses={name: _pose(bare, poses.entry(name, None)) for name in poses.values},
        placements={body: placement_in(placements, body) for body in placements.values},
        problems=tuple(problems),
    )


def _arm(file: Entry, problems: list[Problem]) -> Mechanism:
    from .dh_data import arm_from_entry

    _refuse_more_than(MOST_BODIES, file.entry("dh", None).sequence("rows"))
    for key in ("joints", "bodies", "grounded"):
        if file.sequence(key):
            raise InputError(tr("The mechanism has both 'dh' and {key!r}. Keep one of them.", key=key))
    if file.text("ground", "link0") != "link0":
        file.refuse("ground", tr("'link0', the first body of a DH table"))
    return arm_from_entry(file, file.text("name", "arm"), problems)


def _linkage(file: Entry, problems: list[Problem]) -> Mechanism:
    _refuse_more_than(MOST_JOINTS, file.sequence("joints"))
    joints = tuple(joint_from_entry(entry, problems) for entry in file.entries("joints", JOINT_KEYS))
    listed, grounded = file.texts("bodies", default=()), file.texts("grounded", default=())
    bodies = dict.fromkeys([*listed, *(body for joint in joints for body in joint.bodies)])
    if not bodies:
        raise InputError(tr("The mechanism has no joints. Add some to 'joints'."))
    _refuse_more_than(MOST_BODIES, list(bodies))
    _refuse_slips_of_case(list(bodies), set(listed))
    ground = file.text("ground", next(iter(grounded or bodies)))
    if "ground" not in file and not grounded:
        problems.append(
            Problem(ground, tr("No body is the ground, so {body!r} is held. Name one in 'ground'.", body=ground))
        )
    for body in (ground, *grounded):
        if body not in bodies:
            raise InputError(tr("No joint names the grounded body {body!r}.", body=body) + " " + advice(body, bodies))
    return Mechanism(
        name=file.text("name", "mechanism"), ground=ground, joints=joints, bodies=listed, grounded=grounded
    )


def _refuse_more_than(most: int, items: Sequence[Any]) -> None:
    if len(items) > most:
        fault = tr(
            "The mechanism is over the limit of {bodies} bodies or {joints} joints. Split it.",
            bodies=MOST_BODIES,
            joints=MOST_JOINTS,
        )
        raise InputError(fault)


def _lookalikes(bodies: Sequence[str]) -> list[str]:
    counts = Counter(map(folded, bodies))
    return [body for body in bodies if counts[folded(body)] > 1]


def _refuse_slips_of_case(bodies: Sequence[str], listed: set[str]) -> None:
    """Refuse `Crank` beside `crank`, which would silently open a loop."""
    for body in _lookalikes(bodies):
        if body not in listed:
            fault = tr(
                "The bodies {body!r} and {other!r} are spelt almost alike. Spell them the same, "
                "or list both in 'bodies' if they are two.",
                body=body,
                other=next(other for other in bodies if other != body and folded(other) == folded(body)),
            )
            raise InputError(fault)


def _point(entry: Entry) -> Point:
    orientation = placement_in(entry, "orientation", 4) if "orientation" in entry else _UPRIGHT
    return Point(entry.text("name"), entry.text("body"), entry.numbers("point", 3), orientation)


def _pose(mechanism: Mechanism, entry: Entry) -> dict[str, float]:
    return {name: entry.number(name) * inner_unit(mechanism.coordinate(name)) for name in entry.values}


def _coupling(mechanism: Mechanism, entry: Entry) -> Coupling:
    if "terms" in entry:
        if "joints" in entry or "ratio" in entry:
            raise InputError(tr("Give {where} either 'terms', or 'joints' and 'ratio'.", where=entry.where))
        terms = entry.entry("terms", None)
        factors = {name: terms.number(name) for name in terms.values}
        if not any(factors.values()):
            entry.refuse("terms", tr("an object with at least one factor that is not zero"))
        scale = 1.0
    else:
        first, second = entry.texts("joints", 2)
        if first == second:
            entry.refuse("joints", tr("two different joints"))
        factors, scale = {first: entry.number("ratio"), second: -1.0}, inner_unit(mechanism.coordinate(second))
    inner = tuple((name, factor * scale / inner_unit(mechanism.coordinate(name))) for name, factor in factors.items())
    return Coupling(entry.text("name", ":".join(factors)), inner)


def write_mechanism(mechanism: Mechanism, path: FilePath) -> None:
    """Write a mechanism file from which `read_mechanism` gives `mechanism` back."""
    write_text(path, mechanism_text(data_from_mechanism(mechanism)))


def mechanism_text(data: Mapping[str, Any]) -> str:
    """Return the JSON of a mechanism file, with each joint, point and pose on a line of its own."""

    def line(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)

    def block(value: Any) -> str:
        if isinstance(value, dict):
            return "{\n" + ",\n".join(f"  {line(key)}: {line(item)}" for key, item in value.items()) + "}"
        if isinstance(value, list) and any(isinstance(item, dict) for item in value):
            return "[\n" + ",\n".join(f"  {line(item)}" for item in value) + "]"
        return line(value)

    return "{" + ",\n ".join(f"{line(key)}: {block(value)}" for key, value in data.items()) + "}\n"


def data_from_mechanism(mechanism: Mechanism) -> dict[str, Any]:
    """Return the JSON data of a mechanism file for `mechanism`."""
    jointed = [body for joint in mechanism.joints for body in joint.bodies]
    is_implied = (
        mechanism.bodies == tuple(dict.fromkeys([mechanism.ground, *jointed]))
        and mechanism.ground in jointed
        and not _lookalikes(mechanism.bodies)
    )
    data = {
        "version": FORMAT_VERSION,
        "name": mechanism.name,
        "ground": mechanism.ground,
        "grounded": list(mechanism.grounded),
        "bodies": [] if is_implied and not mechanism.grounded else list(mechanism.bodies),
        "joints": [data_from_joint(joint) for joint in mechanism.joints],
        "couplings": [_coupling_data(mechanism, coupling) for coupling in mechanism.couplings],
        "points": [_point_data(point) for point in mechanism.points],
        "poses": {
            title: {name: written(value / inner_unit(mechanism.coordinate(name))) for name, value in pose.items()}
            for title, pose in mechanism.poses.items()
        },
        "placements": {body: written(placement) for body, placement in mechanism.placements.items()},
        "problems": [{"subject": problem.subject, "message": problem.message} for problem in mechanism.problems],
    }
    return {key: value for key, value in data.items() if value or key == "joints"}


def _point_data(point: Point) -> dict[str, Any]:
    data = {"name": point.name, "body": point.body, "point": written(point.point)}
    return data if point.orientation == _UPRIGHT else data | {"orientation": written(point.orientation)}


def _coupling_data(mechanism: Mechanism, coupling: Coupling) -> dict[str, Any]:
    factors: dict[str, float] = {}
    for name, factor in coupling.terms:
        factors[name] = factors.get(name, 0.0) + factor * inner_unit(mechanism.coordinate(name))
    data = {} if coupling.name == ":".join(factors) else {"name": coupling.name}
    *others, last = factors.values()
    if len(others) == 1 and last:
        return data | {"joints": list(factors), "ratio": written(-others[0] / last)}
    return data | {"terms": {name: written(factor) for name, factor in factors.items()}}
