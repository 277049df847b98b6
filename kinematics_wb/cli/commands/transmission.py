"""Report how an input drives an output along a motion: singularities, angles, advantage and holding efforts."""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from dataclasses import replace

import numpy as np

from ...analysis.links import links_of
from ...analysis.statics import GRAVITY, Load
from ...messages import InputError, tr
from ...model.joints import as_tuple
from ...reporting.steering import ends_of_sweep
from ...reporting.theory.sketch import link_corners
from ...reporting.theory.transmission_drawing import LAYERS
from ...reporting.theory.transmission_report import Duty, Figures, transmission_data, transmission_text
from ..motion_options import add_motion_options, motion_plan
from ..report import Report
from ..theory_options import add_show_option, layers_of, motion_problems, named_numbers


def add_arguments(parser: ArgumentParser) -> None:
    add_motion_options(parser)
    add_show_option(parser, LAYERS)
    parser.add_argument("--in", dest="driver", metavar="JOINT", help=tr("the input (the first drive)"))
    parser.add_argument("--out", metavar="NAME", help=tr("the output: a joint or a named point"))
    for option, form, tip in (
        ("--force", "POINT=X,Y,Z", tr("a force on a named point, in N")),
        ("--torque", "BODY=X,Y,Z", tr("a torque on a body, in N·mm")),
        ("--load", "JOINT=EFFORT", tr("a force or torque in a joint's rising sense")),
        ("--mass", "POINT=KG", tr("a mass at a named point")),
    ):
        parser.add_argument(option, action="append", default=[], metavar=form, help=tip)
    density = tr("add the parts' weights; this is for those that have no material")
    parser.add_argument("--density", type=float, metavar="KG/M³", help=density)
    parser.add_argument("--gravity", metavar="X,Y,Z", help=tr("in m/s² (9.80665 down Z)"))


def run(arguments: Namespace) -> Report:
    source, plan, layers = arguments.source, motion_plan(arguments), layers_of(arguments, LAYERS)
    gravity = as_tuple(named_numbers(arguments.gravity, 3, "0,-9.81,0")[1]) if arguments.gravity else GRAVITY
    duty, weights = _duty(arguments, gravity), []
    if arguments.density is not None:
        if not source.is_document:
            raise InputError(tr("Only a FreeCAD document has solids to weigh. Use --mass instead."))
        from ...document.transmission_result import part_weights

        weights = part_weights(source.reading, arguments.density, gravity)
    motion = plan.run(source.mechanism)
    figures = Figures(motion, replace(duty, loads=[*duty.loads, *weights]))
    found = figures.singular_poses(ends_of_sweep(motion, plan.steps))
    data = {**transmission_data(figures, found), "problems": []}
    if source.output:
        from ...document.study import add_study
        from ...document.transmission_result import add_transmission

        study = add_study(source.reading.assembly, plan.steps, plan.frames, plan.start_pose)
        loads = duty.loads, duty.joint_loads, arguments.density or 0, gravity
        add_transmission(source.reading.assembly, figures.output, figures.drive.name, study, layers, *loads)
    return Report(data, transmission_text(figures, found, data["time_ratio"])).with_problems(motion_problems(motion))


def _duty(arguments: Namespace, gravity: tuple[float, ...]) -> Duty:
    mechanism, joint_loads = arguments.source.mechanism, dict[str, float]()
    forces = [named_numbers(text, 3, "tip=0,-100,0") for text in arguments.force]
    forces += [(name, mass * gravity) for name, mass in (named_numbers(text, 1, "tip=2.5") for text in arguments.mass)]
    loads = [Load(mechanism.point(name).body, mechanism.point(name).point, as_tuple(force)) for name, force in forces]
    corners = link_corners(mechanism, np.tile(np.eye(4), (len(mechanism.bodies), 1, 1)))
    for body, torque in (named_numbers(text, 3, "rocker=0,0,500") for text in arguments.torque):
        own = corners[links_of(mechanism.graph).link_of[mechanism.bodies[mechanism.body_index(body)]]]
        loads.append(Load(body, as_tuple(own.mean(axis=0) if len(own) else mechanism.centre), torque=as_tuple(torque)))
    for joint, (effort,) in (named_numbers(text, 1, "output=500") for text in arguments.load):
        joint_loads[joint] = joint_loads.get(joint, 0) + float(effort)
    return Duty(arguments.driver, arguments.out, loads, joint_loads)
