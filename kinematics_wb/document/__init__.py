"""All that needs FreeCAD but no screen. The names here are public, and are imported when first used."""

from ..exports import lazy_exports

__all__, __getattr__, __dir__ = lazy_exports(
    __name__,
    {
        ".reading": ["find_assembly", "open_document", "read_assembly", "read_simulation"],
        ".building.assembly": ["build_assembly"],
        ".saving": ["save_document"],
        ".named": ["add_named_point"],
        ".study": ["add_study", "edit_study", "study_motion"],
        ".posing": ["place_parts", "store_pose"],
        ".motion_results": ["add_axes", "add_trace"],
        ".reach_results": ["add_dh_frames", "add_findings", "add_target", "add_workspace"],
        ".theory_results": ["add_centrodes", "add_construction", "add_curvature", "add_vectors", "add_worked_solution"],
        ".transmission_result": ["add_transmission", "part_weights"],
        ".poses": ["add_poses", "draw_dyad"],
        ".pose_tasks": ["task_of"],
        ".inserting": ["insert_linkage"],
        ".generators": ["insert_generator"],
        ".clashes": ["clearance_gauge", "exclude_pair", "find_clashes"],
        ".joint_limits": ["clear_range", "store_limits"],
        ".check_results": ["add_envelope"],
        ".tolerance_set": ["store_tolerances", "stored_tolerances"],
        ".spreadsheets": ["add_spreadsheet"],
        ".requirements": ["add_requirement", "verify"],
        ".reports": ["write_animation", "write_report"],
        ".examples": ["build_example"],
    },
)
