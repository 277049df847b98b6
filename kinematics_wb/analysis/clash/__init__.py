"""Clashes and clearances over a whole motion. The search runs on meshes; exact surfaces then settle each answer."""
