"""What the imports into a project have warned of, less what later files have outdated."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication

from scload_core.formats import Imported
from scload_core.intake import folded, is_arrival, is_selection, standing_notes
from scload_core.language import translated
from scload_core.project import Project


class _Entry(NamedTuple):
    """It holds until a file comes that has one of its `keys`."""

    keys: frozenset[str]
    heading: str
    lines: tuple[str, ...]
    left_out: tuple[str, ...] = ()


class ReportLog:
    def __init__(self) -> None:
        self._entries: list[_Entry] = []

    def add(
        self, imports: Sequence[Imported], events: Sequence[str], refused: Iterable[str]
    ) -> None:
        """Take in one drop. Each refusal begins with its file's name."""
        keys = frozenset(key for item in imports for key in _keys(item))
        not_opened = QCoreApplication.translate("Files", "Not opened: {cause}")
        new = [
            _Entry(frozenset({_name_in(cause)}), not_opened.format(cause=cause), ())
            for cause in refused
        ]
        new += [
            _Entry(frozenset(_keys(item)), item.source, item.warnings, item.left_out)
            for item in imports
            if item.warnings or item.left_out
        ]
        if events:
            new.append(_Entry(keys, "", tuple(events)))
        valid = [old for old in self._entries if not old.keys & keys and old not in new]
        self._entries = new + valid

    def text(self, project: Project, *, in_full: bool = False) -> str:
        """The newest first. Unless `in_full`, a frequent cause has one line."""
        entries = [_Entry(frozenset(), "", standing_notes(project)), *self._entries]
        paragraphs = ("\n".join(_lines(entry, in_full)) for entry in entries)
        return "\n\n".join(filter(None, paragraphs))


def _lines(entry: _Entry, in_full: bool) -> Iterator[str]:
    shorten = list if in_full else folded
    if entry.heading:
        yield entry.heading
    yield from (f"• {translated(line)}" for line in shorten(entry.lines))
    if entry.left_out:
        count = QCoreApplication.translate("Files", "Left out: {count:,}")
        yield "• " + count.format(count=len(entry.left_out))
        yield from (f"      {translated(row)}" for row in shorten(entry.left_out))


def _keys(item: Imported) -> Iterator[str]:
    """The file's name, and the part of the project that it replaces as a whole, if any."""
    yield item.source
    is_whole = not item.messages or any(message.is_whole for message in item.messages)
    if is_whole and not is_selection(item):
        part = "schedule" if item.kind == "load_list" else item.kind
        yield "/" + ("arrival" if is_arrival(item) else "distances" if item.distances else part)


def _name_in(refusal: str) -> str:
    return refusal.partition(": ")[0].rpartition(", ")[0] or refusal.partition(": ")[0]
