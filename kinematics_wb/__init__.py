"""Mechanism analysis and synthesis for FreeCAD assemblies."""
