"""A loading order: the numbers of the containers to load, without cells."""

import re

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.tables.forms.entries import Entries
from scload_core.formats.tables.forms.filters import drop_other_vessels, ports_elsewhere
from scload_core.formats.tables.forms.rows import Fields, Rows, SkipRow
from scload_core.formats.tables.left_out import Cause
from scload_core.message import message
from scload_core.model.stowage import StowageEntry

_MAY_BE_A_NUMBER = re.compile(r"[A-Za-z]{0,4}[-\s]*[0-9][-\s0-9]*|[-\w]*[0-9][-\w]*")


def build(rows: Rows) -> Imported:
    drop_other_vessels(rows)
    entries, elsewhere, seen = Entries(rows), ports_elsewhere(rows), set[StowageEntry]()

    def parse(fields: Fields) -> StowageEntry:
        if fields.get("pol", "").upper() in elsewhere:
            raise SkipRow(Cause.OTHER_PORT, fields["pol"])
        # No other column is needed, so a closing note would pass for a row.
        if (text := fields["container"]) and not _MAY_BE_A_NUMBER.fullmatch(text):
            raise InputError(message("'{text}' is not a container number", text=text))
        if (entry := entries.entry(fields, None)) in seen:
            raise SkipRow(Cause.REPEATED, entry.container)
        entries.require_new(entry)
        seen.add(entry)
        return entry

    return rows.imported("load_list", stowage=tuple(rows.read(parse)))
