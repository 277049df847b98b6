"""From an assembly of FreeCAD's Assembly workbench to a mechanism."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from ...messages import InputError, Problem, tr
from ...model.graph import JointGraph
from ...model.joints import Joint
from ...model.mechanism import Coupling, Mechanism
from ..building.kept import with_kept
from ..named import with_stored
from ..placements import numbers_of
from .couplings import COUPLING_TYPES, coupling_from
from .joint_table import joint_from
from .layout import Container, Part, is_datum, is_solid, layout_of
from .lost_values import lost_values
from .missing import missing_links
from .names import names_of
from .native import Connector, NativeJoint, Unreadable
from .properties import Side, is_active, native_joint, sides_of
from .reading import Reading
from .references import Locator
from .remarks import remarks_on_data, remarks_on_limits


def read_assembly(assembly: Any) -> Reading:
    """Read an assembly in its present pose, leaving the document as it is.

    What cannot be read is named in the mechanism's `problems`.
    """
    if not assembly.isDerivedFrom("Assembly::AssemblyObject"):
        raise InputError(
            tr("{label!r} is not an assembly. Choose one of the Assembly workbench.", label=assembly.Label)
        )
    return _Reader(assembly).read()


class _Reader:
    """The steps of reading one assembly, which share its layout and a list of problems."""

    def __init__(self, assembly: Any) -> None:
        self.assembly = assembly
        self.layout = layout_of(assembly)
        self.locator = Locator(self.layout)
        self.problems = missing_links(assembly)
        scopes = (node for node in self.layout.walk() if isinstance(node, Container))
        found = [(obj, scope) for scope in scopes for obj in scope.joints if hasattr(obj, "JointType")]
        active = [(obj, scope) for obj, scope in found if is_active(obj)]
        if found and not active:
            message = tr("Every joint of {label!r} is suppressed. Switch on those that count.", label=assembly.Label)
            self._report(assembly.Label, message)
        names = names_of([obj for obj, _ in active])
        self.objects = {name: obj for name, (obj, _) in zip(names, active, strict=True)}
        self.scopes = {name: scope for name, (_, scope) in zip(names, active, strict=True)}

    def read(self) -> Reading:
        sides, grounded = self._sides(), self._grounded_parts()
        bodies = self._bodies({side.part for pair in sides.values() for side in pair} | set(grounded))
        grounded += [part for part in bodies if is_datum(part.obj) and part not in grounded]
        natives = self._natives(sides, bodies)
        joints = self._joints([native for native in natives if native.type not in COUPLING_TYPES])
        held = [bodies[part] for part in grounded] or [self._body_to_hold(list(bodies.values()), joints)]
        graph = JointGraph(list(bodies.values()), joints, held)
        couplings, gauges = self._couplings([native for native in natives if native.type in COUPLING_TYPES], graph)
        mechanism = Mechanism(
            name=self.assembly.Label,
            ground=held[0],
            grounded=tuple(held[1:]),
            bodies=tuple(bodies.values()),
            joints=(*joints, *gauges),
            couplings=tuple(couplings),
            placements={body: numbers_of(part.world) for part, body in bodies.items()},
        )
        mechanism = with_kept(mechanism, self.assembly, self.objects)
        mechanism = replace(mechanism, problems=(*self.problems, *remarks_on_limits(mechanism)))
        objects = {body: part.obj for part, body in bodies.items()}
        mechanism = with_stored(mechanism, self.assembly, objects, self.objects)
        return Reading(mechanism, self.locator, {body: part for part, body in bodies.items()}, self.objects)

    @contextmanager
    def _or_left_out(self, joint: str) -> Iterator[None]:
        try:
            yield
        except Unreadable as fault:
            self._report(joint, tr("Joint {joint!r} is left out. {reason}", joint=joint, reason=fault))

    def _report(self, subject: str, message: str) -> None:
        self.problems.append(Problem(subject, message))

    def _sides(self) -> dict[str, list[Side]]:
        sides = {}
        for name, obj in self.objects.items():
            with self._or_left_out(name):
                sides[name] = sides_of(obj, self.locator, self.scopes[name])
        return sides

    def _grounded_parts(self) -> list[Part]:
        parts: list[Part] = []
        for obj in self.layout.joints:
            if hasattr(obj, "ObjectToGround") and is_active(obj):
                with self._or_left_out(obj.Label):
                    if obj.ObjectToGround is None:
                        raise Unreadable(tr("The part that it grounds is missing. Delete the joint."))
                    parts += self.locator.parts_of(obj.ObjectToGround)
        return list(dict.fromkeys(parts))

    def _bodies(self, joined: set[Part]) -> dict[Part, str]:
        """Name the `joined` parts and the loose ones."""
        parts = [node for node in self.layout.walk() if isinstance(node, Part)]
        parts = [part for part in parts if part in joined or is_solid(part.obj)]
        if not parts:
            raise InputError(tr("The assembly {label!r} has no parts. Insert some.", label=self.assembly.Label))
        return dict(zip(parts, names_of([part.obj for part in parts]), strict=True))

    def _body_to_hold(self, bodies: list[str], joints: list[Joint]) -> str:
        counts = Counter(body for joint in joints for body in joint.bodies)
        body = max(bodies, key=counts.__getitem__)
        self._report(body, tr("No part is grounded, so {body!r} is held. Ground the part that stays put.", body=body))
        return body

    def _natives(self, sides: dict[str, list[Side]], bodies: dict[Part, str]) -> list[NativeJoint]:
        lost = lost_values(self.assembly.Document)
        natives = []
        for name, pair in sides.items():
            obj = self.objects[name]
            first, second = (Connector(bodies[side.part], side.frame, side.element) for side in pair)
            saved = lost.get(obj.Name, {})
            native = native_joint(obj, name, first, second, saved)
            self.problems += remarks_on_data(native, saved)
            natives.append(replace(native, limits={key: (min(ends), max(ends)) for key, ends in native.limits.items()}))
        return natives

    def _joints(self, natives: list[NativeJoint]) -> list[Joint]:
        joints = []
        for native in natives:
            with self._or_left_out(native.name):
                joints.append(joint_from(native))
        return joints

    def _couplings(self, natives: list[NativeJoint], graph: JointGraph) -> tuple[list[Coupling], list[Joint]]:
        """Return the couplings, and the gauges that some of them need."""
        couplings, gauges = [], []
        for native in natives:
            with self._or_left_out(native.name):
                coupling, gauge = coupling_from(native, graph)
                couplings.append(coupling)
                gauges += [gauge] if gauge else []
        return couplings, gauges
