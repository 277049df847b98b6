"""A mechanism as a native assembly: a new one, or more parts and joints for one that exists."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from typing import Any

import FreeCAD
import numpy as np
import Part

from ...geometry.transforms import inverse
from ...messages import InputError, Problem, tr
from ...model.joints import Fixed, Joint, Revolute
from ...model.mechanism import Mechanism
from ..named import add_named_point, add_named_pose, coordinate_keys
from .colours import paint
from .connectors import connect, has_far_limits
from .kept import keep_couplings
from .links import Link, follow_pivots
from .lowering import lowered
from .native import (
    add_solid,
    blank_joint,
    equal_labels_allowed,
    frame_at,
    global_placement,
    ground_part,
    new_assembly,
    placement,
    reframe,
    vector,
)
from .planar_parts import PlanarParts
from .planar_plan import PlanarPlan, plane_of
from .rehearsal import Rehearsal
from .solids import given_solid
from .spatial_parts import SpatialParts, sphere_centre
from .transmissions import Transmission, add_transmission, pinion_frame, transmission_of

_MOST_JOINTS_TRIED = 40
"""The host's solver takes seconds on larger assemblies."""


@dataclass(frozen=True)
class Built:
    """An `assembly`, with its `parts` by body and its `joints` by name, small parts between joints included.

    `problems` names what FreeCAD's joints cannot express. `notes` are about the shapes of the parts.
    """

    assembly: Any
    parts: Mapping[str, Any]
    joints: Mapping[str, Any]
    problems: tuple[Problem, ...]
    notes: tuple[str, ...]


def build_assembly(mechanism: Mechanism, document: Any = None, *, solids: Any = None) -> Built:
    """Add `mechanism` to `document`, or to a new one, as an assembly with native joints.

    `solids` gives bodies their shapes, as the key of that name in a mechanism file does.
    """
    shapes = _given_shapes(mechanism, solids)
    document = document or FreeCAD.newDocument("Mechanism")
    with nullcontext() if document.Objects else equal_labels_allowed():
        built = build_into(document, lambda: (new_assembly(document, mechanism.name), {}), mechanism, shapes)
    if len(built.joints) > _MOST_JOINTS_TRIED or _host_solves(built):
        return built
    fault = tr(
        "FreeCAD's own solver fails in this pose, as it may where branches of a motion meet. "
        "The Kinematics workbench still moves the assembly; set it to another pose to drag it."
    )
    return replace(built, problems=(*built.problems, Problem(mechanism.name, fault)))


def extend_assembly(assembly: Any, mechanism: Mechanism, parts: Mapping[str, Any]) -> Built:
    """Add the joints of `mechanism` to `assembly`, and a new part for each of its bodies that is not among `parts`.

    New planar links lie on layers above those `parts`. No part moves, and no transaction is opened.
    """
    return build_into(assembly.Document, lambda: (assembly, parts), mechanism, {})


def build_into(
    document: Any, start: Callable[[], tuple[Any, Mapping[str, Any]]], given: Mechanism, shapes: Mapping[str, Any]
) -> Built:
    """Build in the assembly, and around the parts, that `start` returns. It may make them: see `blank_joint`."""
    mechanism = lowered(given)
    forms = {coupling: transmission_of(mechanism, coupling) for coupling in mechanism.couplings}
    transmissions = [form for form in forms.values() if form]
    planned: list[Joint | Transmission] = [*mechanism.joints, *transmissions]
    blanks = {each: blank_joint(document, each.name) for each in planned}
    assembly, existing = start()
    parts, notes = _add_parts(assembly, mechanism, transmissions, existing, shapes)
    for body in dict.fromkeys((mechanism.ground, *mechanism.grounded)):
        if body not in existing:
            ground_part(assembly, parts[body])
    joints = {joint.name: connect(assembly, joint, parts, blanks[joint]) for joint in mechanism.joints}
    for joint in mechanism.joints:
        if isinstance(joint, Revolute | Fixed):
            follow_pivots(joints[joint.name], [None if body in existing else parts[body] for body in joint.bodies])
    meshes = {form.name: add_transmission(assembly, form, parts, blanks[form]) for form in transmissions}
    foreign = [coupling for coupling, form in forms.items() if form is None]
    keep_couplings(assembly, foreign, coordinate_keys(mechanism, joints))
    _name_points_and_poses(assembly, mechanism, parts, joints)
    for obj in [*(part for body, part in parts.items() if body not in existing), *joints.values(), *meshes.values()]:
        obj.purgeTouched()
    problems = [Problem(coupling.name, _no_such_coupling(coupling.name)) for coupling in foreign]
    problems += [
        Problem(each.joint, _no_such_limits(each.name))
        for each in filter(has_far_limits, mechanism.coordinates.values())
    ]
    return Built(assembly, parts, joints | meshes, tuple(problems), notes)


def _host_solves(built: Built) -> bool:
    """Try the host's solver, and put back whatever it moves."""
    before = {part: part.Placement for part in built.parts.values()}
    status = built.assembly.solve()
    for part, own in before.items():
        part.Placement = own
        part.purgeTouched()
    return status == 0


def _add_parts(
    assembly: Any,
    mechanism: Mechanism,
    transmissions: Sequence[Transmission],
    existing: Mapping[str, Any],
    shapes: Mapping[str, Any],
) -> tuple[dict[str, Any], tuple[str, ...]]:
    rehearsal, plane, notes = Rehearsal(replace(mechanism, problems=())), plane_of(mechanism), []
    maker: PlanarParts | SpatialParts
    if plane is None or shapes or any(form.kind == "screw" for form in transmissions):
        maker = SpatialParts(rehearsal, transmissions, slimness=0.4 if shapes else 1.0)
    else:
        plan = PlanarPlan(rehearsal, plane, transmissions, existing)
        maker = PlanarParts(plan, {body: _top(assembly, part, plane) for body, part in existing.items()})
        if not plan.stack[1]:
            notes.append(tr("No order of layers was found that keeps every pin clear of the links that sweep over it."))
    parts = dict(existing)
    for body in mechanism.bodies:
        if body not in existing:
            parts[body] = add_solid(assembly, body, shapes[body]) if body in shapes else maker.add(assembly, body)
            paint(parts[body], None if body == mechanism.ground else mechanism.body_index(body) - 1)
    racks = {form.first.body: pinion_frame(form) for form in transmissions if form.kind == "rack"}
    # The host's solver fails less on redundant joints if parts have their origins in their middles, or at the sphere's.
    centre = sphere_centre(mechanism)
    for body, part in parts.items():
        if body not in existing and body != mechanism.ground and not Link.owns(part):
            reframe(part, racks.get(body, frame_at(part.Shape.BoundBox.Center if centre is None else centre)))
    return parts, tuple(notes)


def _top(assembly: Any, part: Any, plane: np.ndarray) -> float:
    """Return the height that a part reaches above `plane`."""
    shape = Part.getShape(part, transform=False)
    if shape.isNull():
        return 0.0
    whole = Part.makeCompound([shape])
    whole.Placement = placement(inverse(plane)) * global_placement(assembly, part)
    return whole.optimalBoundingBox(False).ZMax if whole.Vertexes else 0.0


def _given_shapes(mechanism: Mechanism, solids: Any) -> dict[str, Any]:
    if solids is None:
        return {}
    if not isinstance(solids, Mapping):
        raise InputError(
            tr('The solids must map the names of bodies to lists, as in {"crank": [[0, 0, 0, 30, 5, 2]]}.')
        )
    for body in solids:
        mechanism.body_index(body)
    return {body: given_solid(body, pieces) for body, pieces in solids.items()}


def _name_points_and_poses(
    assembly: Any, mechanism: Mechanism, parts: Mapping[str, Any], joints: Mapping[str, Any]
) -> None:
    for point in mechanism.points:
        frame = FreeCAD.Placement(vector(point.point), FreeCAD.Rotation(*point.orientation))
        add_named_point(
            assembly, point.name, parts[point.body], global_placement(assembly, parts[point.body]).inverse() * frame
        )
    owners = {name: coordinate.joint for name, coordinate in mechanism.coordinates.items()}
    for title, pose in mechanism.poses.items():
        values = {(joints[owners[name]], name[len(owners[name]) + 1 :]): value for name, value in pose.items()}
        add_named_pose(assembly, title, values)


def _no_such_limits(name: str) -> str:
    return tr(
        "FreeCAD does not count turns, so it cannot hold the limits of {name!r}. "
        "The Kinematics workbench keeps them, but FreeCAD's own solver ignores them.",
        name=name,
    )


def _no_such_coupling(name: str) -> str:
    return tr(
        "FreeCAD has no joint for the coupling {name!r}: it couples only two wheels on different axes, or a wheel "
        "and a slide, that one part carries. The Kinematics workbench keeps it, but FreeCAD's own solver ignores it.",
        name=name,
    )
