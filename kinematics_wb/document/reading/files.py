"""Opening documents, and finding the assembly in one."""

from __future__ import annotations

import io
import zipfile
import zlib
from contextlib import redirect_stdout
from os import PathLike
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import FreeCAD

from ...messages import InputError, tr
from .layout import is_a, members_of
from .lost_values import put_back_lost_values
from .names import choose, names_of

# Properties that these workbenches give their objects, which show even where the workbench is not installed.
_OTHER_WORKBENCHES = {
    "A2plus": ({"a2p_Version"}, {"sourceFile", "fixedPosition"}, {"Object1", "SubElement1", "Object2", "SubElement2"}),
    "Assembly3": ({"_SolverType"}, {"_ConstraintType"}, {"BuildShape", "Freeze"}),
    "Assembly4": ({"AttachedBy", "AttachedTo"}, {"AttachedByLCS"}, {"AssemblyType"}),
}


def open_document(path: str | PathLike[str]) -> Any:
    """Return the FreeCAD document in the file at `path`, opening it unless it is open already."""
    path = Path(path)
    _check_archive(path)
    before = FreeCAD.listDocuments()
    for document in before.values():
        if not document.Partial and Path(document.FileName).is_file() and path.samefile(document.FileName):
            return document
    try:
        with redirect_stdout(io.StringIO()) as remarks:  # FreeCAD and add-ons print as they restore objects
            opened = FreeCAD.openDocument(str(path.absolute()))
    except (OSError, RuntimeError) as error:
        raise _damaged(path) from error
    FreeCAD.Console.PrintLog(remarks.getvalue())
    for name, document in FreeCAD.listDocuments().items():
        if name not in before:
            put_back_lost_values(document)
    return opened


def _check_archive(path: Path) -> None:
    """Refuse a bad file ourselves, for FreeCAD opens whatever it can of one without an error."""
    if not path.is_file():
        raise InputError(tr("There is no file {path}. Check its name and folder.", path=path))
    foreign = InputError(tr("{path} is not a FreeCAD document. Choose a file that FreeCAD saved.", path=path))
    try:
        with path.open("rb") as file:
            if file.read(2) != b"PK":
                raise foreign
            with zipfile.ZipFile(file) as archive:
                if "Document.xml" not in archive.namelist():
                    raise foreign
                if archive.testzip() or ElementTree.fromstring(archive.read("Document.xml")).find("Objects") is None:
                    raise _damaged(path)
    except PermissionError as error:
        raise InputError(tr("{path} cannot be read. Check its permissions.", path=path)) from error
    except (OSError, EOFError, RuntimeError, ValueError, zipfile.BadZipFile, zlib.error, SyntaxError) as error:
        raise error if isinstance(error, InputError) else _damaged(path) from None


def _damaged(path: Path) -> InputError:
    return InputError(tr("{path} is damaged. Try FreeCAD's backup of it, the .FCBak file beside it.", path=path))


def assemblies_of(document: Any) -> dict[str, Any]:
    """Return the document's assemblies by name."""
    assemblies = [obj for obj in document.Objects if obj.isDerivedFrom("Assembly::AssemblyObject")]
    return dict(zip(names_of(assemblies), assemblies, strict=True))


def find_assembly(document: Any, name: str | None = None) -> Any:
    """Return the assembly with this Label or Name, or else the main one: the only one that no other uses."""
    assemblies = assemblies_of(document)
    if not assemblies:
        raise _no_assembly(document)
    if name is not None:
        return choose(assemblies, name, tr("There is no assembly {name!r}.", name=name))
    outermost = [
        assembly
        for assembly in assemblies.values()
        if not any(user != assembly and user in assemblies.values() for user in assembly.InListRecursive)
    ]
    main = [assembly for assembly in outermost if _has_joints(assembly)] or outermost
    if len(main) != 1:
        choices = ", ".join(assemblies)
        raise InputError(
            tr("{label!r} has several assemblies. Choose one of: {choices}.", label=document.Label, choices=choices)
        )
    return main[0]


def _has_joints(assembly: Any) -> bool:
    return any(hasattr(obj, "JointType") or is_a(obj, "Assembly::AssemblyLink") for obj in members_of(assembly))


def _no_assembly(document: Any) -> InputError:
    properties = [set(obj.PropertiesList) for obj in document.Objects]
    for workbench, marks in _OTHER_WORKBENCHES.items():
        if any(mark <= own for mark in marks for own in properties):
            return InputError(
                tr(
                    "{label!r} was assembled with {workbench}, whose constraints cannot be read. "
                    "Join its parts in FreeCAD's own Assembly workbench.",
                    label=document.Label,
                    workbench=workbench,
                )
            )
    return InputError(
        tr("{label!r} has no assembly. Make one in the Assembly workbench, and join its parts.", label=document.Label)
    )
