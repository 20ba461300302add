"""Container numbers, tidied and checked."""

from scload_core.errors import InputError
from scload_core.formats import iso6346
from scload_core.formats.tables.forms.rows import Rows
from scload_core.message import message


def container_number(rows: Rows, text: str) -> str:
    if not text:
        raise InputError(message("the container number is missing"))
    compact = iso6346.compact(text)
    if not iso6346.is_container_number(compact):
        number = " ".join(text.upper().split())
        rows.warn_of_row(message("Not a standard container number"), number)
        return number
    if not iso6346.has_valid_check_digit(compact):
        rows.warn_of_row(message("Wrong check digit"), compact)
    return compact
