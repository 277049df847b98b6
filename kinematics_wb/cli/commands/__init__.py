"""The commands. Each is the module of its name here, imported only when it runs, with two functions:

    add_arguments(parser)       adds its own options; FILE, --json, --output and --assembly are already there
    run(arguments) -> Report    does the work; `arguments.source` is the `Source` of FILE

A command that reads no FILE sets `TAKES_FILE = False`. It imports from `document` only inside the functions that
need FreeCAD: where that import fails, the whole command runs again inside a FreeCAD.
"""

from __future__ import annotations

from ...messages import tr


def summaries() -> dict[str, str]:
    """Return what each command does, in the order of the help."""
    return {
        "check": tr("its freedoms, where they are, and what locks it"),
        "axes": tr("the instant centre or screw axis of every pair of bodies"),
        "move": tr("move it, with exact velocities and accelerations"),
        "pose": tr("assemble it, set joints, or list its other assemblies"),
        "centrodes": tr("the centrodes or axodes of two bodies"),
        "curvature": tr("the pole, circles and centres of curvature of a planar motion"),
        "vectors": tr("velocities and accelerations, with the terms of their polygons"),
        "transmission": tr("singularities, transmission angle, advantage and holding efforts"),
        "solution": tr("a worked solution: loop equations, Jacobians and results"),
        "clash": tr("find which parts collide, or come too near, as it moves"),
        "envelope": tr("make the solid that a part sweeps"),
        "plot": tr("plot or tabulate any quantity along a motion"),
        "animate": tr("draw the motion as a GIF or an MP4"),
        "tolerance": tr("rank the dimensions by their effect on an output"),
        "verify": tr("check its requirements, for use in CI"),
        "report": tr("write the verdicts, pictures and plots as one web page"),
        "reach": tr("the poses that put a point or a frame on a target"),
        "workspace": tr("all the places that a point can go to"),
        "dh": tr("the DH table of a serial arm, with its 4×4 matrices"),
        "dyads": tr("design dyads and linkages that take a part through poses"),
        "path": tr("design four-bars that trace a path"),
        "function": tr("design linkages for a function, for lock positions or for a quick return"),
        "export": tr("write any assembly as a mechanism file"),
        "examples": tr("list the examples, or write one"),
        "demo": tr("build an example, analyse it, and save it with the results"),
    }
