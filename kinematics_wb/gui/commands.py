"""The command table: the toolbar and the menu are made from it. This module is imported at start-up: keep it light."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import FreeCAD

from ..examples import example_titles
from ..messages import tr


def always() -> bool:
    return True


def has_document() -> bool:
    return FreeCAD.ActiveDocument is not None


def has_assembly() -> bool:
    return has_document() and any(obj.TypeId == "Assembly::AssemblyObject" for obj in FreeCAD.ActiveDocument.Objects)


class Command(NamedTuple):
    """The command `Kinematics_<name>`, with the icon `icons/<name>.svg`.

    `target` is `module:callable` below this package. It is imported on first use and called with `arguments`.
    """

    name: str
    text: str
    tip: str
    target: str
    applies: Callable[[], bool] = has_assembly
    arguments: tuple[str, ...] = ()
    icon: str = ""
    """Another icon than the one with the command's name."""


class Group(NamedTuple):
    """One button of the toolbar, and one part of the menu; or only a submenu, whose `name` is its English title."""

    name: str
    text: str
    commands: list[Command]
    is_submenu: bool = False


def command_table() -> list[Group]:
    """Return every command, in the order of the toolbar."""
    play = [
        Command(
            "Play",
            tr("Play"),
            tr("Moves the assembly, with its instant centres or screw axes."),
            "player_panel:play",
        ),
    ]
    check = [
        Command(
            "Check",
            tr("Check"),
            tr("Says how the assembly can move, or what locks it, and which constraints repeat others."),
            "check_panel:CheckPanel.launch",
        ),
    ]
    move = [
        Command(
            "Pose",
            tr("Set joints"),
            tr("Sets any joint by number or slider, and stores named poses."),
            "pose_section:PoseSection.launch",
        ),
        Command(
            "Study",
            tr("Motion study"),
            tr("Plans a motion in steps, with several drives, profiles, formulas and tables."),
            "study_section:StudySection.launch",
        ),
        Command(
            "Reach",
            tr("Reach a target"),
            tr("Finds the poses that put a point, or its frame, on a target."),
            "reach_sections:ReachSection.launch",
        ),
        Command(
            "Workspace",
            tr("Workspace"),
            tr("Draws all the places that a point can go to."),
            "reach_sections:WorkspaceSection.launch",
        ),
        Command(
            "DhTable",
            tr("DH table"),
            tr("Reads the Denavit-Hartenberg table off an arm, with its frames and matrices."),
            "dh_section:DhSection.launch",
        ),
        Command(
            "Branch",
            tr("Other assemblies"),
            tr("Lists the other ways in which a planar linkage's parts fit together."),
            "assemblies_section:AssembliesSection.launch",
        ),
        Command(
            "Assemble",
            tr("Close the joints"),
            tr("Moves the parts as little as it takes to close joints that are open."),
            "assemblies_section:close_joints",
        ),
    ]
    geometry = [
        Command(
            "Trace",
            tr("Trace a point"),
            tr("Draws the path of the selected point, or of one that you pick."),
            "view_sections:TraceSection.trace_selection",
        ),
        Command(
            "Axes",
            tr("Centres and axes"),
            tr("Draws the instant centres, or in space the screw axes."),
            "view_sections:AxesSection.launch",
        ),
        Command(
            "Construction",
            tr("Three-axis construction"),
            tr("Constructs the centres or axes step by step, by the Aronhold-Kennedy theorem."),
            "theory_sections:ConstructionSection.launch",
        ),
        Command(
            "Centrodes",
            tr("Centrodes and axodes"),
            tr("Shows the curves or surfaces that roll on each other as a part moves."),
            "theory_sections:CentrodeSection.launch",
        ),
        Command(
            "Curvature",
            tr("Curvature"),
            tr("Draws the inflection circle, centres of curvature and more, for a planar motion."),
            "theory_sections:CurvatureSection.launch",
        ),
        Command(
            "Vectors",
            tr("Velocities and accelerations"),
            tr("Draws them as arrows on points, and as polygons."),
            "theory_sections:VectorSection.launch",
        ),
        Command(
            "Transmission",
            tr("Transmission and loads"),
            tr("Finds singularities, the transmission angle, the advantage, and what holds a load."),
            "transmission_section:TransmissionSection.launch",
        ),
        Command(
            "Solution",
            tr("Worked solution"),
            tr("Writes out the loop equations, Jacobians and results of this mechanism."),
            "solution_section:SolutionSection.launch",
        ),
    ]
    verify = [
        Command(
            "Clash",
            tr("Find clashes"),
            tr("Finds which parts collide, or come too near, at any moment of the motion."),
            "clash_section:ClashSection.launch",
        ),
        Command(
            "Plot",
            tr("Plots"),
            tr("Plots joints, points, distances, angles and clearances, with a cursor that follows the player."),
            "plot_section:PlotSection.launch",
        ),
        Command(
            "Tolerances",
            tr("Tolerances"),
            tr("Shows how errors in the links reach an output, and which dimensions matter most."),
            "tolerance_section:ToleranceSection.launch",
        ),
        Command(
            "Envelope",
            tr("Swept envelope"),
            tr("Makes the solid that a part sweeps, to design a housing around."),
            "envelope_section:EnvelopeSection.launch",
        ),
        Command(
            "Requirements",
            tr("Requirements"),
            tr("Keeps requirements on the motion in the document, and verifies them."),
            "requirements_section:RequirementsSection.launch",
        ),
        Command(
            "Report",
            tr("Report…"),
            tr("Writes the verdicts as one web page, with pictures and plots."),
            "requirements_section:RequirementsSection.launch_report",
        ),
        Command(
            "Animation",
            tr("Export animation"),
            tr("Records the 3D view as a GIF or an MP4."),
            "animation_section:AnimationSection.launch",
        ),
    ]
    design = [
        Command(
            "Design",
            tr("Linkage for poses"),
            tr("Designs a linkage that takes a part through its poses, and inserts it."),
            "design_panel:design",
            has_document,
        ),
        Command(
            "Poses",
            tr("Poses"),
            tr("Types, drags or imports the poses that the selected part must take."),
            "poses_panel:edit_poses",
            has_document,
        ),
        Command(
            "CapturePose",
            tr("Capture pose"),
            tr("Adds the selected part's placement to its poses; or copies of it, or datum frames."),
            "pose_selection:capture_pose",
            has_document,
        ),
        Command(
            "Path",
            tr("Linkage for a path"),
            tr("Designs a four-bar whose coupler traces a sketch or goes through points."),
            "path_panel:PathPanel.launch",
            always,
        ),
        Command(
            "Function",
            tr("Linkage for a function"),
            tr("Designs a linkage whose output follows a function, locks in given poses, or returns quickly."),
            "function_panel:FunctionPanel.launch",
            always,
        ),
    ]
    examples = [
        Command(f"Example_{name.replace('-', '_')}", title, title, "examples:open_example", always, (name,), "Example")
        for name, title in example_titles().items()
    ]
    tutorial = tr("Spare-wheel carrier, to design yourself")
    examples.append(Command("Tutorial", tutorial, tutorial, "design_panel:open_tutorial", always, (), "Example"))
    groups = [
        Group("PlayGroup", tr("Play"), play),
        Group("CheckGroup", tr("Check"), check),
        Group("MoveGroup", tr("Move"), move),
        Group("GeometryGroup", tr("Kinematic geometry"), geometry),
        Group("VerifyGroup", tr("Motion checks"), verify),
        Group("DesignGroup", tr("Design"), design),
        Group("Examples", tr("Examples"), examples, is_submenu=True),
    ]
    return [group for group in groups if group.commands]
