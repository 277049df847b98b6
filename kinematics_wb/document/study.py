"""Motion studies as document objects."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from dataclasses import asdict, replace
from functools import lru_cache
from typing import Any

from ..analysis.drives import Formula, Ramp, Table
from ..analysis.motion import Motion
from ..analysis.study import Step, run_study
from ..messages import InputError, tr
from ..model.mechanism import Mechanism
from .named import NamedPose, coordinate_keys, coordinate_named, objects_by_name
from .reading import Reading, read_assembly
from .results import Property, Stored, linked, refresh

_DRIVES = {"Ramp": Ramp, "Formula": Formula, "Table": Table}


class MotionStudy(Stored):
    """Steps of motion. Each is one line of JSON, with joints and poses by their objects' internal names."""

    icon = "Study"
    command = "Kinematics_Study"
    follows_pose = True

    def properties(self) -> dict[str, Property]:
        return super().properties() | {
            "Assembly": Property("LinkGlobal", tr("The assembly that this belongs to.")),
            "StartPose": Property("Link", tr("The named pose to start in. Without one, the document's own.")),
            "Frames": Property("Integer", tr("How many frames are solved. It never changes the path."), 361),
            "Steps": Property("StringList", tr("The steps. Double-click the study to edit them."), mode="Hidden"),
            "Duration": Property("Float", tr("The seconds that the motion lasts."), mode="ReadOnly"),
            "Events": Property("StringList", tr("Dead points, branch points and limits on the way."), mode="ReadOnly"),
        }

    def refresh(self, obj: Any) -> None:
        motion = study_motion(obj)
        obj.Duration, obj.Events = motion.end_time, [event.message for event in motion.events]


def add_study(
    assembly: Any, steps: Sequence[Step], frames: int = 361, start_pose: str | None = None, label: str = ""
) -> Any:
    """Add a motion study of `steps` to the document of `assembly`."""
    reading = read_assembly(assembly)
    values = _values(reading, steps, frames, start_pose)
    return MotionStudy.create(assembly.Document, label or tr("Motion study"), Assembly=assembly, **values)


def edit_study(study: Any, steps: Sequence[Step], frames: int = 361, start_pose: str | None = None) -> None:
    """Give a motion study other steps, and bring its results up to date."""
    for name, value in _values(read_assembly(linked(study, "Assembly")), steps, frames, start_pose).items():
        setattr(study, name, value)
    refresh([study, *study.InList])


def study_motion(study: Any) -> Motion:
    """Return the motion that a study makes of its assembly as it is now."""
    return motion_of(read_assembly(linked(study, "Assembly")), study)


def motion_of(reading: Reading, study: Any) -> Motion:
    """Return the motion of a `study`; for None, the sweep of the default input."""
    if study is None:
        return _solved(reading.mechanism, (Step(),), 361, None)
    return _solved(reading.mechanism, steps_from(reading, study.Steps), study.Frames, start_pose_of(study))


def studies_with(reading: Reading, steps: Sequence[Step], start_pose: str | None) -> list[Any]:
    """Return the assembly's studies that make this very motion."""
    texts, pose = step_texts(reading, steps), objects_by_name(NamedPose, reading.assembly).get(start_pose or "")
    return [study for study in MotionStudy.of(reading.assembly) if (study.Steps, study.StartPose) == (texts, pose)]


def start_pose_of(study: Any) -> str | None:
    return study.StartPose and _pose_name(study.Assembly, study.StartPose.Name)


def step_texts(reading: Reading, steps: Sequence[Step]) -> list[str]:
    """Return `steps` as they are stored."""
    mechanism, poses = reading.mechanism, objects_by_name(NamedPose, reading.assembly)
    keys = {name: joint.Name for name, joint in reading.joints.items()} | coordinate_keys(mechanism, reading.joints)
    renamed = [_renamed(step, keys.__getitem__, lambda name: poses[name].Name) for step in steps]
    return [
        json.dumps(asdict(step) | {"drives": [{"kind": type(each).__name__} | asdict(each) for each in step.drives]})
        for step in renamed
    ]


def steps_from(reading: Reading, texts: Sequence[str]) -> tuple[Step, ...]:
    """Return stored steps, with the names that their joints and poses have now."""
    joints = {joint.Name: name for name, joint in reading.joints.items()}

    def joint_name(key: str) -> str:
        return joints.get(key) or coordinate_named(reading.mechanism, reading.joints, key)

    return tuple(_renamed(_step(text), joint_name, lambda key: _pose_name(reading.assembly, key)) for text in texts)


def _values(reading: Reading, steps: Sequence[Step], frames: int, start_pose: str | None) -> dict[str, Any]:
    """Return a study's properties. Solving it first refuses bad steps while the document is still untouched."""
    _solved(reading.mechanism, tuple(_renamed(step, str, str) for step in steps), frames, start_pose)
    pose = objects_by_name(NamedPose, reading.assembly).get(start_pose or "")
    return {"Steps": step_texts(reading, steps), "Frames": frames, "StartPose": pose}


@lru_cache(maxsize=2)
def _solved(mechanism: Mechanism, steps: tuple[Step, ...], frames: int, start_pose: str | None) -> Motion:
    """Solve once for a study and all the results that hang on it."""
    return run_study(mechanism, steps, frames=frames, start_pose=start_pose)


def _step(text: str) -> Step:
    try:
        data = json.loads(text)
        return Step(**data | {"drives": [_DRIVES[drive.pop("kind")](**drive) for drive in data["drives"]]})
    except (KeyError, TypeError, AttributeError, json.JSONDecodeError):
        raise InputError(tr("A step of the motion study is damaged. Make the study again.")) from None


def _renamed(step: Step, joint: Callable[[str], str], pose: Callable[[str], str]) -> Step:
    return replace(
        step,
        drives=tuple(replace(drive, joint=joint(drive.joint)) for drive in step.drives),
        holds=tuple(map(joint, step.holds)),
        branches=tuple(step.branches),
        circuit=step.circuit and joint(step.circuit),
        to_pose=step.to_pose and pose(step.to_pose),
    )


def _pose_name(assembly: Any, key: str) -> str:
    for name, obj in objects_by_name(NamedPose, assembly).items():
        if obj.Name == key:
            return name
    raise InputError(tr("A pose that the motion study uses was deleted. Edit the study."))
