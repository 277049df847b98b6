"""All that needs FreeCAD but no screen. The names here are public, and are imported when first used."""

from ..exports import lazy_exports

__all__, __getattr__, __dir__ = lazy_exports(
    __name__,
    {
        ".reading": ["find_assembly", "open_document", "read_assembly", "read_simulation"],
        ".building.assembly": ["build_assembly"],
        ".saving": ["save_document"],
        ".named": ["add_named_point", "add_named_pose"],
        ".study": ["add_study", "edit_study", "study_motion"],
        ".posing": ["place_parts", "store_pose"],
        ".motion_results": ["add_axes", "add_trace"],
        ".poses": ["add_poses", "draw_dyad"],
        ".pose_tasks": ["task_of"],
        ".inserting": ["insert_linkage"],
        ".generators": ["insert_generator"],
        ".examples": ["build_example"],
    },
)
