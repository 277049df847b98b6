"""The view's half of a document, which FreeCAD writes only when it has a screen. Without it, all parts open hidden."""

from __future__ import annotations

import struct
from collections.abc import Collection, Mapping, Sequence
from itertools import count
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import FreeCAD

from .building.colours import AMBIENT, SHININESS, SPECULAR, painted_view
from .camera import camera_for
from .shapes import LABEL_TYPE, label_view

VIEW_FILE = "GuiDocument.xml"
_EMPTY = b'<Document SchemaVersion="1"><ViewProviderData Count="0"/><Camera settings=""/></Document>'
_PLAIN = {
    "LineWidth": ("FloatConstraint", "Float"),
    "PointSize": ("FloatConstraint", "Float"),
    "Deviation": ("FloatConstraint", "Float"),
    "Transparency": ("Percent", "Integer"),
}
_DISPLAY_MODES = ("Flat Lines", "Shaded", "Wireframe", "Points")
Colour = Sequence[float]


def view_files(document: Any, earlier: Mapping[str, bytes], taken: Collection[str]) -> dict[str, bytes]:
    """Return the view's files, in order: the `earlier` ones, with entries added for new objects and for our results."""
    try:
        root = ElementTree.fromstring(earlier.get(VIEW_FILE, _EMPTY))
    except ElementTree.ParseError:
        root, earlier = ElementTree.fromstring(_EMPTY), {}
    writer = _Writer({**earlier, VIEW_FILE: b""}, taken)
    providers = _child(root, "ViewProviderData")
    for provider in list(providers):
        obj = document.getObject(provider.get("name"))
        if obj is None or _drawn_view(obj) or _lacks_joint_view(obj, provider):
            providers.remove(provider)
    known = {provider.get("name") for provider in providers}
    providers.extend([writer.provider(obj) for obj in document.Objects if obj.Name not in known])
    providers.set("Count", str(len(providers)))
    camera = _child(root, "Camera")
    camera.set("settings", camera.get("settings") or camera_for(document))
    text = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return writer.files | {VIEW_FILE: text}


def _child(parent: Element, tag: str) -> Element:
    child = parent.find(tag)
    return SubElement(parent, tag) if child is None else child


def _drawn_view(obj: Any) -> dict[str, Any]:
    """Return the view's properties for one of our results or labels, which follow from what it shows now."""
    if obj.TypeId == LABEL_TYPE and hasattr(obj, "Colour"):
        return label_view(obj)
    return obj.Proxy.view_data(obj) if hasattr(getattr(obj, "Proxy", None), "view_data") else {}


def _joint_view(obj: Any) -> str | None:
    proxy = type(getattr(obj, "Proxy", None))
    return f"ViewProvider{proxy.__name__}" if proxy.__module__ == "JointObject" else None


def _lacks_joint_view(obj: Any, provider: Element) -> bool:
    return bool(_joint_view(obj)) and provider.find(".//Python[@class]") is None


class _Writer:
    """Makes the entries of objects. Lists of colours go into `files`, under names that are not `taken`."""

    def __init__(self, files: dict[str, bytes], taken: Collection[str]) -> None:
        self.files = files
        self.free_names = (name for number in count() if (name := f"View{number}") not in files and name not in taken)
        # The last byte of a colour was its transparency up to FreeCAD 1.0, and is its opacity since.
        self.opaque = 255 * (tuple(map(int, FreeCAD.Version()[:2])) >= (1, 1))

    def provider(self, obj: Any) -> Element:
        is_open = obj.TypeId in ("Assembly::AssemblyObject", "App::DocumentObjectGroup")
        provider = Element("ViewProvider", name=obj.Name, expanded=str(int(is_open)))
        properties = SubElement(provider, "Properties")

        def add(name: str, kind: str, tag: str, attributes: dict[str, str]) -> None:
            SubElement(SubElement(properties, "Property", name=name, type=f"App::Property{kind}"), tag, attributes)

        values = painted_view(obj) if hasattr(obj, "Paint") else _drawn_view(obj)
        for name, value in values.items():
            if name in _PLAIN:
                add(name, *_PLAIN[name], {"value": str(value)})
            elif name == "DisplayMode":
                add(name, "Enumeration", "Integer", {"value": str(_DISPLAY_MODES.index(value))})
            elif name.endswith("ColorArray"):
                add(name, "ColorList", "ColorList", {"file": self._file(self._colour_list(value))})
            elif name not in ("ShapeColor", "DiffuseColor"):
                add(name, "Color", "PropertyColor", {"value": str(self._packed(value))})
        if "ShapeColor" in values:
            content = self._materials(values.get("DiffuseColor", [values["ShapeColor"]]), values.get("Transparency", 0))
            add("ShapeAppearance", "MaterialList", "MaterialList", {"file": self._file(content), "version": "3"})
        if view := _joint_view(obj):
            state = {"value": "bnVsbA==", "encoded": "yes", "module": "JointObject", "class": view}
            add("Proxy", "PythonObject", "Python", state)
        is_datum = obj.TypeId == "App::Origin" or any(parent.TypeId == "App::Origin" for parent in obj.InList)
        add("Visibility", "Bool", "Bool", {"value": str(obj.Visibility and not is_datum).lower()})
        properties.set("Count", str(len(properties)))
        return provider

    def _file(self, content: bytes) -> str:
        name = next(self.free_names)
        self.files[name] = content
        return name

    def _packed(self, colour: Colour) -> int:
        return int.from_bytes(bytes([*(round(255 * channel) for channel in colour[:3]), self.opaque]))

    def _colour_list(self, colours: Sequence[Colour]) -> bytes:
        return struct.pack(f"<{len(colours) + 1}I", len(colours), *map(self._packed, colours))

    def _materials(self, colours: Sequence[Colour], transparency: int) -> bytes:
        """Ambient, diffuse, specular and emissive colours, shininess and transparency; then three empty texts each."""
        ambient, specular, emissive = (self._packed((grey,) * 3) for grey in (AMBIENT, SPECULAR, 0.0))
        materials = (
            struct.pack("<4I2f", ambient, self._packed(colour), specular, emissive, SHININESS, transparency / 100)
            for colour in colours
        )
        return struct.pack("<I", len(colours)) + b"".join(materials) + bytes(12 * len(colours))
