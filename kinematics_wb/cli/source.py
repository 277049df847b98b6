"""The input of a command, and the document that its results are drawn in."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..messages import InputError, Problem, tr

if TYPE_CHECKING:
    from ..model.mechanism import Mechanism


def is_document(path: Path) -> bool:
    return path.suffix.lower() == ".fcstd"


class Source:
    """FILE, read only as far as a command asks. Nothing here imports numpy or FreeCAD before it must.

    With --output, a command draws its results in `document`, which is saved once the command is done.
    """

    def __init__(self, path: Path | None, output: Path | None = None, assembly: str | None = None) -> None:
        self._path, self.output, self._assembly = path, output, assembly
        self.is_document = path is not None and is_document(path)
        self.problems: list[Problem] = []  # what the assembly that was built from a mechanism file lacks
        if path is not None and not path.exists():
            raise InputError(tr("There is no file {path}. Check its name and folder.", path=path))
        if assembly is not None and not self.is_document:
            raise InputError(tr("Only a FreeCAD document has assemblies to choose from. Leave out --assembly."))
        if output is not None:
            if not is_document(output):
                raise InputError(tr("--output saves a FreeCAD document, so end {path} with .FCStd.", path=output))
            self.check_target(output)

    @property
    def path(self) -> Path:
        assert self._path is not None, "this command takes no FILE"
        return self._path

    def check_target(self, target: Path) -> None:
        """Refuse, before any work is done, a file to write that is the input or that has no folder."""
        if self._path is not None and target.exists() and target.samefile(self._path):
            raise InputError(tr("{path} is the input, which is never changed. Choose another name.", path=target))
        if target.is_dir():
            raise InputError(tr("{path} is a folder. Give the name of a file.", path=target))
        if not target.parent.is_dir():
            raise InputError(tr("There is no folder {path}. Make it first, or choose another.", path=target.parent))

    @cached_property
    def mechanism(self) -> Mechanism:
        """The mechanism in the mechanism file, or that of the document's assembly."""
        if self.is_document:
            return self.reading.mechanism
        from ..model.mechanism_file import mechanism_from_data

        return mechanism_from_data(self.data)

    @cached_property
    def data(self) -> Any:
        """All that the mechanism file says, also what is no part of a `Mechanism`; nothing, for a document."""
        from ..model.mechanism_file import read_mechanism_data

        return {} if self.is_document else read_mechanism_data(self.path)

    @cached_property
    def reading(self) -> Any:
        """The `Reading` of the document's assembly, or of a native assembly built from the mechanism file."""
        from ..document.reading import find_assembly, read_assembly

        if self.is_document:
            return read_assembly(find_assembly(self.document, self._assembly))
        from ..document.building.assembly import build_assembly

        built = build_assembly(self.mechanism, self.document, solids=self.data.get("solids"))
        self.problems += built.problems
        return read_assembly(built.assembly)

    @cached_property
    def document(self) -> Any:
        """The input document, or else a new one, which is empty until `reading` builds the mechanism in it."""
        if self.is_document:
            from ..document.reading import open_document

            return open_document(self.path)
        import FreeCAD

        return FreeCAD.newDocument("Kinematics")

    def save(self) -> None:
        """Save `document` as --output, if that was asked for, with the mechanism in it if the command used one."""
        if self.output is None:
            return
        from ..document.saving import save_document

        uses_mechanism = "mechanism" in vars(self)
        save_document(self.reading.assembly.Document if uses_mechanism else self.document, self.output)
