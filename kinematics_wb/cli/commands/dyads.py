"""The command `dyads`: the dyads and the linkages that take a part through given poses."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from typing import Any

from ...messages import InputError, tr
from ...reporting.dyad_report import answer_data, answer_text
from ...synthesis.dyad_answer import DyadAnswer, find_dyads
from ..report import DONE, INCOMPLETE, Report


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--poses", metavar="NAME", help=tr("the set of poses, in a document that has several"))
    parser.add_argument("--curves", action="store_true", help=tr("add the Burmester curves of four poses to the JSON"))
    parser.add_argument("--choice", type=int, metavar="N", help=tr("the linkage that --output builds; 1 is the best"))


def run(arguments: Namespace) -> Report:
    source = arguments.source
    if arguments.poses is not None and not source.is_document:
        raise InputError(tr("Only a FreeCAD document has sets of poses to choose from. Leave out --poses."))
    if arguments.choice is not None and not source.output:
        raise InputError(tr("--choice says which linkage to build. Add --output, or leave it out."))
    poses = None
    if source.is_document:
        from ...document.pose_tasks import task_of
        from ...document.poses import find_poses

        poses = find_poses(source.document, arguments.poses)
    answer = find_dyads(source.path if poses is None else task_of(poses))
    text = answer_text(answer)
    if source.output:
        text = "\n".join([text, *_build(source.document, poses, answer, _chosen(answer, arguments.choice))])
    data = answer_data(answer, arguments.curves)
    # Sliders are dyads too, but a part that only shifts along a line wants a slide, not a linkage.
    has_dyad = data["dyads"] or (len(answer.dyads) and not answer.design.poses.is_translation)
    return Report(data, text, DONE if has_dyad else INCOMPLETE)


def _chosen(answer: DyadAnswer, choice: int | None) -> Any:
    linkages = answer.linkages
    if choice is not None and not 1 <= choice <= len(linkages):
        raise InputError(tr("There is no choice {choice}: {count} linkages pass.", choice=choice, count=len(linkages)))
    linkage = linkages[(choice or 1) - 1] if linkages else None
    return answer.with_driver(linkage) if linkage and answer.task.demands.driver else linkage


def _build(document: Any, poses: Any, answer: DyadAnswer, linkage: Any) -> tuple[str, ...]:
    from ...document.inserting import add_answer, insert_linkage

    if poses is None:
        return add_answer(document, answer, linkage)
    return () if linkage is None else insert_linkage(poses, linkage).notes
