"""The sections of the sheets, in order. To add one, write its function and list it here.

A function yields its sections, or none where it has nothing to say. The PDF, the printer and the
workbook all show them.
"""

from collections.abc import Callable, Iterator

from scload_core.reports import crane_sheets, summary_sheet
from scload_core.reports.content import Content
from scload_core.reports.section import Section

SUMMARY: tuple[Callable[[Content], Iterator[Section]], ...] = (
    summary_sheet.cranes,
    summary_sheet.holds_and_closures,
    summary_sheet.ship_checks,
    summary_sheet.notes,
)
FOR_EACH_CRANE: tuple[Callable[[Content, str], Iterator[Section]], ...] = (
    crane_sheets.stops,
    crane_sheets.moves,
)


def summary_sections(content: Content) -> list[Section]:
    """The summary's sections, translated."""
    return [section.translated() for make in SUMMARY for section in make(content)]


def crane_sections(content: Content, name: str) -> list[Section]:
    """One crane's sections, translated."""
    return [section.translated() for make in FOR_EACH_CRANE for section in make(content, name)]
