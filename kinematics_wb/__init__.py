"""Mechanism analysis and synthesis, in millimetres, radians and seconds. It needs no FreeCAD.

The names here and in `kinematics_wb.document` are the public API, and keep working in every later release.
Each is imported when first used, so that FreeCAD starts no slower for having the add-on.
"""

from .exports import lazy_exports

__all__, __getattr__, __dir__ = lazy_exports(
    __name__,
    {
        ".messages": ["InputError", "Problem"],
        ".model.mechanism": ["Mechanism"],
        ".model.mechanism_file": ["data_from_mechanism", "mechanism_from_data", "read_mechanism", "write_mechanism"],
        ".analysis.assemblies": ["other_assemblies"],
        ".analysis.assembling": ["assemble"],
        ".analysis.axes": ["screw_axes"],
        ".analysis.checking": ["check"],
        ".analysis.drives": ["Formula", "Ramp", "Table"],
        ".analysis.instant": ["instant"],
        ".analysis.mobility": ["mobility"],
        ".analysis.motion": ["Motion", "move", "move_between", "run_circuit"],
        ".analysis.poses": ["in_pose", "set_joints"],
        ".analysis.reaching.dh_table": ["dh_table"],
        ".analysis.reaching.reach": ["reach"],
        ".analysis.reaching.workspace": ["workspace"],
        ".analysis.centrodes": ["centrodes"],
        ".analysis.curvature": ["curvature"],
        ".analysis.influence": ["influence", "mechanical_advantage"],
        ".analysis.kennedy.construction": ["construct_axes"],
        ".analysis.singularities": ["singularities", "time_ratio"],
        ".analysis.statics": ["Load", "holding_efforts"],
        ".analysis.transmission": ["transmission_angle"],
        ".analysis.study": ["Step", "run_study"],
        ".analysis.quantities": ["Quantity", "measure"],
        ".analysis.requirements": ["Requirement", "judge"],
        ".analysis.tolerances": ["tolerances"],
        ".reporting.charts": ["Chart", "abscissa", "save_chart"],
        ".synthesis.dyad_answer": ["find_dyads"],
        ".synthesis.cognates": ["cognates"],
        ".synthesis.function_fit": ["generate_function"],
        ".synthesis.function_task": ["function_task_from_data"],
        ".synthesis.path_search": ["generate_path"],
        ".synthesis.path_task": ["path_task_from_data"],
        ".examples": ["example_names", "load_example"],
    },
)
