"""Special cargo that a table mentions only in a column that is not read, such as its remarks."""

import re
from collections.abc import Iterator, Mapping

from scload_core.formats.headings import heading_key
from scload_core.formats.tables.forms.cells import Cells
from scload_core.message import message

_MENTION = re.compile(
    r"(?<!NON[- ])(?<!NO )(?<!NOT )"
    r"(\b(UN[- ]?[0-9]{4}|IMC?O ?(CLASS ?)?[1-9]|IMDG|DG|HAZ|HAZMAT|HAZARDOUS|DANGEROUS|OOG)\b"
    r"|(?<!비)위험물|(?<!非)危险品|超限)"
)
# Every mention has one of these, which are much quicker to search for.
_HINTS = ("UN", "IM", "DG", "HAZ", "DANGER", "OOG", "위험", "危险", "超限")


def unread_mentions(rows: Cells, made: Mapping[int, object]) -> Iterator[tuple[str, int, str]]:
    """A warning, the row's number and the text, for each such row that was read as ordinary."""
    turned_off = set(map(heading_key, rows.choices.unused or ()))
    for index, heading in enumerate(rows.table.headings):
        if index in rows.indices.values() or heading_key(heading) in turned_off:
            continue
        texts = rows.raw_column(index)
        distinct = set(texts)
        if not any(map("\n".join(distinct).upper().__contains__, _HINTS)):
            continue
        mentions = {text for text in distinct if _MENTION.search(text.upper())}
        warning = message(
            "'{heading}' mentions dangerous or oversize cargo, but is not read, "
            "so these count as ordinary",
            heading=heading,
        )
        for row, text in zip(rows.rows, texts, strict=True):
            cargo = text in mentions and getattr(made.get(row.number), "cargo", None)
            if cargo and not cargo.is_special:
                yield warning, row.number, text
