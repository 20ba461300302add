"""Decides whether a table needs the dialog."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QWidget

from scload_core.formats import Imported
from scload_core.formats.tables import Choices, Reading, Source, interpret, matching_profile
from scload_gui.base.background import in_background
from scload_gui.controls.dialogs import accepted
from scload_gui.files.importing.dialog import ImportDialog


def import_table(
    parent: QWidget, table: Path | str, *, ask: bool = False, blocks: Iterable[str] = ()
) -> Imported | None:
    """Read a file (a Path) or pasted text (a str). None means that the planner cancelled.

    A table in one of scload's own forms is read without the dialog, unless `ask` is set.
    The terminal's `blocks` tell how a packed position divides.
    Raises InputError for a fault that no choice in the dialog could fix.
    """

    def read_with_guesses() -> tuple[Source, Reading, str | None]:
        source = Source.from_file(table) if isinstance(table, Path) else Source.from_paste(table)
        reading = interpret(source, Choices(blocks=tuple(blocks)))
        sheets = source.sheets(reading.choices.encoding) if reading.table else ()
        return source, reading, matching_profile(sheets)

    waiting = QCoreApplication.translate("Importing", "Reading the table…")
    source, reading, profile = in_background(parent, waiting, read_with_guesses)
    no_table = not reading.sheets or (reading.table and len(reading.table.headings) < 2)
    if no_table or (reading.is_clean and not ask):
        return reading.result()
    dialog = ImportDialog(parent, source, reading, profile=profile)
    try:
        return dialog.reading.imported if accepted(dialog) else None
    finally:
        dialog.reader.stop()
