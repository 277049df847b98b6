"""Negative lengths that FreeCAD 1.1 sets to zero when it opens a file of 1.0: limits, distances, radii and pitches."""

from __future__ import annotations

import zipfile
from functools import lru_cache
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

_LENGTHS = ("Distance", "Distance2", "LengthMin", "LengthMax")


def lost_values(document: Any) -> dict[str, dict[str, float]]:
    """Return the values that are in the document's file but were lost on opening, by joint Name and property."""
    try:
        in_file = _negative_floats(document.FileName, Path(document.FileName).stat().st_mtime_ns)
    except (OSError, KeyError, zipfile.BadZipFile, ElementTree.ParseError):
        return {}
    lost: dict[str, dict[str, float]] = {}
    for name, key, value in in_file:
        joint = document.getObject(name)
        is_lost = hasattr(joint, "JointType") and getattr(getattr(joint, key, None), "Value", None) == 0
        if is_lost and (key, joint.JointType) != ("Distance", "Angle"):
            lost.setdefault(name, {})[key] = value
    return lost


def put_back_lost_values(document: Any) -> None:
    """Make a document that was just opened agree with its file."""
    for name, values in lost_values(document).items():
        joint = document.getObject(name)
        proxy, joint.Proxy = joint.Proxy, None  # which would solve the assembly
        for key, value in values.items():
            setattr(joint, key, value)
        joint.Proxy = proxy


@lru_cache(maxsize=16)
def _negative_floats(path: str, _modified: int) -> list[tuple[str, str, float]]:
    with zipfile.ZipFile(path) as archive:
        text = archive.read("Document.xml")
    if b'name="LengthMin" type="App::PropertyFloat"' not in text:
        return []
    root = ElementTree.fromstring(text)
    return [
        (obj.attrib["name"], entry.attrib["name"], float(number.attrib["value"]))
        for obj in root.iterfind("ObjectData/Object")
        for entry in obj.iterfind("Properties/Property[@type='App::PropertyFloat']")
        for number in entry.iterfind("Float")
        if entry.attrib["name"] in _LENGTHS and float(number.attrib["value"]) < 0
    ]
