"""Lists of containers, less those that a later message takes back or describes anew."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from scload_core.formats.iso6346 import is_container_number
from scload_core.model.stowage import CHANGE, StowageEntry, StowageMessage

_Entries = tuple[StowageEntry, ...]
_PARTS = ("entries", "aboard", "discharges")


def number_stem(number: str) -> str:
    """The number without its check digit, which some systems leave out."""
    return number[:-1] if is_container_number(number) else number


def cleared(old: StowageMessage, new: StowageMessage, removes: bool) -> StowageMessage:
    """The old message without what the new one takes back or says anew."""
    anew = (*new.entries, *new.aboard, *new.discharges)
    if removes:
        entries, aboard, discharges = (without(getattr(old, part), anew) for part in _PARTS)
        return replace(old, entries=entries, aboard=aboard, discharges=discharges)
    stems = {number_stem(entry.container) for entry in anew} - {""}
    groups = {e.group for e in anew if not (e.cell or e.container) and new.function == CHANGE}

    def kept(entries: _Entries, rivals: _Entries) -> _Entries:
        cells = {entry.cell: entry for entry in rivals if entry.cell}

        def is_outdated(entry: StowageEntry) -> bool:
            if entry.cell and (rival := cells.get(entry.cell)):
                halves = entry.cargo.half_height and rival.cargo.half_height
                if not (halves and entry.container and rival.container):
                    return True
            is_unnamed = not (entry.cell or entry.container)
            return number_stem(entry.container) in stems or (is_unnamed and entry.group in groups)

        return tuple(entry for entry in entries if not is_outdated(entry))

    staying = new.entries + new.aboard
    return replace(
        old,
        entries=without(kept(old.entries, staying), new.withdrawn),
        aboard=kept(old.aboard, staying + new.discharges),
        discharges=kept(old.discharges, new.aboard + new.discharges),
    )


def without(entries: _Entries, gone: Sequence[StowageEntry]) -> _Entries:
    """Each is found by its number, else by its cell, else as one of its group."""
    if not gone:
        return entries
    stems = {number_stem(entry.container) for entry in gone} - {""}
    cells = {entry.cell: entry.container for entry in gone if entry.cell}
    counts = Counter(entry.group for entry in gone if not (entry.cell or entry.container))
    kept = []
    for entry in entries:
        by_cell = entry.cell and entry.cell in cells and not (entry.container and cells[entry.cell])
        if not (entry.cell or entry.container) and counts[entry.group] > 0:
            counts[entry.group] -= 1
        elif not (by_cell or number_stem(entry.container) in stems):
            kept.append(entry)
    return tuple(kept)
