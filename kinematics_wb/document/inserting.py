"""A designed linkage as real parts and native joints, around the part that the user already has."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import Part

from ..analysis.drives import Ramp
from ..analysis.study import Step
from ..geometry.transforms import inverse
from ..geometry.vectors import cross
from ..messages import InputError, tr
from ..model.joints import Fixed, Joint, Revolute
from ..model.mechanism import Mechanism
from ..reporting.design_drawing import pivots_of
from ..reporting.dyad_report import listed
from ..synthesis.dyad_answer import DyadAnswer, frames_of
from ..synthesis.linkage import GROUND, PART
from .building.assembly import Built, build_assembly, build_into, extend_assembly
from .building.native import add_part, new_assembly, vector
from .placements import transform_of
from .pose_tasks import own_shape, store_demands, world_placement
from .poses import add_poses, draw_dyad, place_poses, set_members
from .reading import Reading, assemblies_of, read_assembly
from .results import refresh
from .study import add_study
from .undo_repair import repair_undo

_SECONDS = 3.0
_TOUCHING = 1e-6


def insert_linkage(poses: Any, linkage: Any, *, stops: bool = True) -> Built:
    """Add `linkage`, found for the set of `poses`, to the assembly of their part, which moves to its first pose.

    With `stops`, the input has limits at the first and the last pose, unless a driving dyad turns it. A motion study
    runs through the poses. Nothing opens an undo step.
    """
    repair_undo()  # a script may have opened its own undo step
    mechanism, inputs = linkage.mechanism(), linkage.inputs
    if np.isnan(inputs).any():
        raise InputError(tr("This linkage has a defect, so it cannot take the part through its poses. Choose another."))
    has_motor = getattr(linkage, "driver", None) is not None
    if stops and not has_motor:
        limited = replace(mechanism.joints[0], limits=((float(inputs.min()), float(inputs.max())),))
        mechanism = replace(mechanism, joints=(limited, *mechanism.joints[1:]))
    built = _with_new_part(poses, mechanism) if poses.Part is None else _around_part(poses, mechanism)
    motor = built.joints[mechanism.joints[0].name]
    name = next(name for name, joint in read_assembly(built.assembly).joints.items() if joint == motor)
    drive = Ramp(name, 0.0, math.tau if has_motor else float(inputs[-1]))
    add_study(built.assembly, [Step(drives=(drive,), duration=_SECONDS)], label=tr("Through the poses"))
    return built


def insert_mechanism(assembly: Any, mechanism: Mechanism, parts: Mapping[str, Any]) -> Built:
    """Add `mechanism` to `assembly`, around the `parts` that exist. Hinges beside such a part get a bracket."""
    for body, part in parts.items():
        mechanism = _with_bracket(mechanism, body, part.Label, _world_shape(part))
    return extend_assembly(assembly, mechanism, parts)


def add_answer(document: Any, answer: DyadAnswer, linkage: Any) -> tuple[str, ...]:
    """Show the answer to a task in an empty document: the poses, and `linkage` or else the dyads. Returns notes."""
    design = answer.design
    poses = add_poses(document, frames_of(design.poses))
    poses.Space, poses.ShowCurves = design.space, design.space == "plane" and design.curves is not None
    poses.RankBy = design.ranking
    store_demands(poses, design.demands, design.poses.plane)
    refresh([poses])
    if linkage is not None:
        return insert_linkage(poses, linkage, stops=not answer.task.demands.crank).notes
    for index in listed(answer)[0]:
        draw_dyad(poses, **pivots_of(design, design.dyads[index]))
    return ()


def _with_new_part(poses: Any, mechanism: Mechanism) -> Built:
    built = build_assembly(mechanism, poses.Document)
    offset = poses.Members[0].Placement.inverse() * world_placement(built.parts[PART])
    poses.Part, poses.Reference = built.parts[PART], offset.inverse().multVec(poses.Reference)
    place_poses(poses, [pose.Placement * offset for pose in poses.Members])
    return built


def _around_part(poses: Any, mechanism: Mechanism) -> Built:
    if (reading := _reading_with(poses.Part, poses.Document)) is None:
        return _around_loose_part(poses, mechanism)
    body = next(body for body, part in reading.parts.items() if part == poses.Part)
    grounded = [obj.ObjectToGround for obj in reading.assembly.OutListRecursive if hasattr(obj, "ObjectToGround")]
    carried = _joined_to(reading.mechanism, body)
    if any(reading.parts[each] in grounded for each in carried):
        fault = tr(
            "{part!r} is grounded, or joined to the ground. Delete that joint, so that the linkage can move it.",
            part=poses.Part.Label,
        )
        raise InputError(fault)
    placements = np.array([transform_of(world_placement(part)) for part in reading.parts.values()])
    to_first = transform_of(poses.Members[0].Placement) @ inverse(transform_of(world_placement(poses.Part)))
    is_carried = np.isin(list(reading.parts), carried)
    reading.keep(np.where(is_carried[:, None, None], to_first @ placements, placements))
    pivots = Part.makeCompound(
        [Part.Vertex(vector(joint.point)) for joint in mechanism.joints if GROUND in joint.bodies]
    )
    solids = {
        part: shape for part in reading.parts.values() if part in grounded and (shape := _world_shape(part)).Faces
    }
    ground = min(solids, key=lambda part: solids[part].distToShape(pivots)[0], default=None)
    return insert_mechanism(reading.assembly, mechanism, {PART: poses.Part} | ({GROUND: ground} if ground else {}))


def _reading_with(part: Any, document: Any) -> Reading | None:
    """Read the assembly that `part` is in, if there is one."""
    for assembly in assemblies_of(document).values():
        if part in assembly.OutListRecursive and part in (reading := read_assembly(assembly)).parts.values():
            return reading
    return None


def _around_loose_part(poses: Any, mechanism: Mechanism) -> Built:
    """Link the poses' part into a new assembly, and hide the part itself."""
    part, shape = poses.Part, own_shape(poses.Part)
    shape.Placement = poses.Members[0].Placement

    def start() -> tuple[Any, dict[str, Any]]:
        assembly = new_assembly(poses.Document, tr("Linkage"))
        link = add_part(assembly, "App::Link", part.Label, np.eye(4))
        link.LinkedObject, link.Placement = part, poses.Members[0].Placement
        poses.Part, part.Visibility = link, False
        set_members(poses, poses.Members)
        return assembly, {PART: link}

    return build_into(poses.Document, start, _with_bracket(mechanism, PART, part.Label, shape), {})


def _joined_to(mechanism: Mechanism, body: str) -> list[str]:
    """Return `body` and all that joints lead to from it."""
    reached = [body]
    for each in reached:
        reached += dict.fromkeys(edge.end for edge in mechanism.graph.edges[each] if edge.end not in reached)
    return reached


def _world_shape(part: Any) -> Any:
    shape = own_shape(part)
    shape.Placement = world_placement(part)
    return shape


def _with_bracket(mechanism: Mechanism, body: str, label: str, shape: Any) -> Mechanism:
    """Move the joints of `body` that miss its part's `shape` to a new body, which is fixed to the part near them."""
    normal = _common_axis(mechanism)
    joints = [joint for joint in mechanism.joints if body in joint.bodies and joint.freedoms and shape.Faces]
    gaps = {joint: _gap(shape, vector(joint.point), normal) for joint in joints}
    beside = [joint for joint in joints if gaps[joint][0] > _TOUCHING]
    if not beside:
        return mechanism
    anchor = _anchor(shape, min((gaps[joint] for joint in beside), key=lambda gap: gap[0])[1], normal, mechanism.size)
    bracket = tr("Bracket of {part}", part=label)

    def rehung(joint: Joint) -> Joint:
        first, second = (bracket if each == body else each for each in joint.bodies)
        return replace(joint, bodies=(first, second)) if joint in beside else joint

    bolt = Fixed(name=tr("Bolt of {part}", part=label), bodies=(body, bracket), point=tuple(anchor))
    return replace(mechanism, joints=(*map(rehung, mechanism.joints), bolt))


def _common_axis(mechanism: Mechanism) -> Any:
    """Return the direction of all the hinges, if they have one; else a null vector."""
    axes = np.array([joint.axis for joint in mechanism.joints if isinstance(joint, Revolute)]).reshape(-1, 3)
    is_planar = len(axes) > 0 and np.abs(cross(axes[0], axes)).max() < 1e-6
    return vector(axes[0] if is_planar else np.zeros(3))


def _gap(shape: Any, point: Any, normal: Any) -> tuple[float, Any]:
    """Return how far `shape` is from a pin of any length along `normal` at `point`, and its nearest point."""
    reach = normal * (shape.BoundBox.DiagonalLength + shape.BoundBox.Center.distanceToPoint(point))
    distance, pairs, _ = shape.distToShape(
        Part.makeLine(point - reach, point + reach) if reach.Length else Part.Vertex(point)
    )
    return distance, pairs[0][0]


def _anchor(shape: Any, edge: Any, normal: Any, size: float) -> Any:
    """Return a point of `shape` some way in from its `edge`, so that a bracket has room for its bolt."""
    inward = shape.BoundBox.Center - edge
    inward -= normal * inward.dot(normal)
    steps = (edge + inward * min(1, share * size / (inward.Length + _TOUCHING)) for share in (0.2, 0.1, 0.05))
    return next((point for point in steps if _gap(shape, point, normal)[0] <= _TOUCHING), edge)
