"""Reading FreeCAD's assemblies. Nothing here recomputes or solves a document."""

from .assembly import read_assembly
from .files import assemblies_of, find_assembly, open_document
from .reading import Reading
from .simulation import Simulation, read_simulation, simulations_of

__all__ = [
    "Reading",
    "Simulation",
    "assemblies_of",
    "find_assembly",
    "open_document",
    "read_assembly",
    "read_simulation",
    "simulations_of",
]
