"""Stowage messages in UN/EDIFACT: BAPLIE, MOVINS and COPRAR."""

from scload_core.formats.edifact.stowage import Stowage, read_stowage
from scload_core.formats.edifact.syntax import is_edifact

__all__ = ["Stowage", "is_edifact", "read_stowage"]
