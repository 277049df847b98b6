"""All that needs FreeCAD but no screen."""
