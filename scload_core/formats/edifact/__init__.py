"""Stowage messages in UN/EDIFACT: BAPLIE, MOVINS and COPRAR."""

from scload_core.formats.edifact.amendments import in_force
from scload_core.formats.edifact.entries import number_stem
from scload_core.formats.edifact.stowage import ALL_TERMINALS, Stowage, read_stowage
from scload_core.formats.edifact.syntax import is_edifact
from scload_core.formats.file_format import FileFormat

FORMAT = FileFormat(
    lambda file: is_edifact(file.data),
    lambda file: read_stowage(file.data, file.name, file.encoding),
)

__all__ = [
    "ALL_TERMINALS",
    "FORMAT",
    "Stowage",
    "in_force",
    "is_edifact",
    "number_stem",
    "read_stowage",
]
