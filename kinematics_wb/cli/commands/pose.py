"""Put the mechanism into one pose: assembled, named, set joint by joint, or put together another way."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from ...analysis.assemblies import other_assemblies
from ...analysis.assembling import as_meant, body_frames
from ...analysis.poses import in_pose, set_joints
from ...messages import InputError, tr
from ...model.mechanism import Mechanism
from ...reporting.motion_report import pose_data, poses_text
from ..motion_options import joint_numbers
from ..report import Report
from ..source import Source


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--pose", metavar="NAME", help=tr("go to a named pose"))
    parser.add_argument("--set", action="append", default=[], metavar="JOINT=VALUE", help=tr("move a joint there"))
    parser.add_argument("--hold", action="append", default=[], metavar="JOINT", help=tr("keep a joint as it is"))
    others = tr("list the other assemblies of the same links, at the same inputs")
    parser.add_argument("--others", action="store_true", help=others)
    parser.add_argument("--other", type=int, metavar="N", help=tr("take one of those, counted from 1"))


def run(arguments: Namespace) -> Report:
    source = arguments.source
    mechanism = as_meant(source.mechanism) if arguments.pose is None else in_pose(source.mechanism, arguments.pose)
    values = joint_numbers(mechanism, arguments.set)
    mechanism = set_joints(mechanism, values, arguments.hold)
    if arguments.other is not None:
        mechanism = _chosen(other_assemblies(mechanism, list(values)), arguments.other)
    data, titled = pose_data(mechanism), {tr("value"): mechanism}
    if arguments.others:
        others = other_assemblies(mechanism, list(values))
        data["others"] = [pose_data(other) for other in others]
        titled |= {tr("other {number}", number=number): other for number, other in enumerate(others, start=1)}
    if source.output:
        _keep(source, mechanism)
    return Report(data | {"problems": []}, poses_text(titled)).with_problems(mechanism.problems)


def _chosen(others: list[Mechanism], number: int) -> Mechanism:
    if not 1 <= number <= len(others):
        message = tr(
            "There is no other assembly {number}. See the {count} there are with --others.",
            number=number,
            count=len(others),
        )
        raise InputError(message)
    return others[number - 1]


def _keep(source: Source, posed: Mechanism) -> None:
    """Move the document's parts into the pose; a mechanism file is simply built in it."""

    if source.is_document:
        source.reading.place(body_frames(posed))
    else:
        source.mechanism = posed
