"""The import layering: a module takes only from its own layer and earlier ones, and the core never from FreeCAD."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from importlib.util import resolve_name
from pathlib import Path

LAYERS = (
    "exports",
    "messages",
    "packages",
    "geometry",
    "model",
    "analysis",
    "synthesis",
    "examples",
    "reporting",
    "document",
    "gui",
    "cli",
)
FIRST_IN_FREECAD = "document"
HOST_MODULES = {"FreeCAD", "FreeCADGui", "Part", "JointObject", "UtilsAssembly", "PySide", "pivy"}
# FreeCAD's own `PySide` stands for whichever of these it was built with.
FORBIDDEN = {"PySide2", "PySide6", "PyQt5", "PyQt6", "tools", "tests"}


def layering_faults(package: Path) -> Iterator[str]:
    """Yield a line for each import in `package` that breaks the layering."""
    for path in sorted(package.rglob("*.py")):
        parts = path.relative_to(package).with_suffix("").parts
        layer = parts[0]
        if layer in ("__init__", "__main__"):
            continue
        if layer not in LAYERS:
            yield f"{path}: {layer} is in no layer; give it a place in tools/layers.py"
            continue
        for line, module in _imports(path, ".".join([package.name, *parts[:-1]])):
            if fault := _fault(layer, module, package.name):
                yield f"{path}:{line}: {fault}"


def _imports(path: Path, parent: str) -> Iterator[tuple[int, str]]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from ((node.lineno, alias.name) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), parent)
            names = [module] if "." in module else [f"{module}.{alias.name}" for alias in node.names]
            yield from ((node.lineno, name) for name in names)


def _fault(layer: str, module: str, package: str) -> str | None:
    top, other, *_ = [*module.split("."), ""]
    if top == package and other not in LAYERS[: LAYERS.index(layer) + 1]:
        return f"{layer} imports {module}, which is not in an earlier layer"
    if top in FORBIDDEN or (top in HOST_MODULES and LAYERS.index(layer) < LAYERS.index(FIRST_IN_FREECAD)):
        return f"{layer} may not import {top}"
    return None
