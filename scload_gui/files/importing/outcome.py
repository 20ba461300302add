"""What the present choices give: the counts and their causes, or the error."""

from collections import Counter

from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QPlainTextEdit, QWidget

from scload_core.errors import InputError
from scload_core.formats.tables import AmbiguousError, Reading
from scload_core.model import Container, StowageEntry
from scload_gui.base.theme import Tone
from scload_gui.base.wording import refusal, translated
from scload_gui.controls.labels import plain_label
from scload_gui.files.importing import words

_ICON = 18


class Outcome(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._icon = QLabel()
        self.headline = plain_label(bold=True)
        self.details = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.details.setAccessibleName(self.tr("Rows left out, and warnings"))
        self.details.setFrameShape(QFrame.Shape.NoFrame)
        self.details.viewport().setAutoFillBackground(False)
        self.details.document().setDocumentMargin(0)
        self.details.setFixedHeight(self.fontMetrics().lineSpacing() * 3 + 8)
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setVerticalSpacing(2)
        layout.addWidget(self._icon, 0, 0)
        layout.addWidget(self.headline, 0, 1)
        layout.addWidget(self.details, 1, 1)
        layout.setColumnStretch(1, 1)

    def show_busy(self) -> None:
        self.headline.setText(self.tr("Reading…"))

    def show_error(self, headline: str, error: InputError) -> None:
        cause = error.question if isinstance(error, AmbiguousError) else error.cause
        cause = refusal(InputError(cause))
        if error.row:
            cause = self.tr("Row {row}: {cause}").format(row=error.row, cause=cause)
        tone = Tone.WARNING if isinstance(error, AmbiguousError) else Tone.FAULT
        self._show(tone, headline, [cause])

    def show_reading(self, reading: Reading) -> None:
        if reading.error:
            self.show_error(self._error_headline(reading), reading.error)
            return
        imported, titles = reading.result(), words.cause_titles()
        causes = Counter(titles[out.cause] for out in reading.left_out)
        lines = [f"{cause}: {count:,}" for cause, count in causes.most_common()]
        standing = imported.yard.containers if imported.yard else ()
        groupless = Counter(bool(box.pod) for box in standing if not box.group)
        if groupless[True]:
            text = self.tr("Not for this ship, but standing in their stacks: {count:,}")
            lines.append(text.format(count=groupless[True]))
        if groupless[False]:
            text = self.tr("Without a port, until a stowage message gives one: {count:,}")
            lines.append(text.format(count=groupless[False]))
        dangerous = sum(_is_dangerous(made) for made in reading.made.values())
        if dangerous:
            lines.insert(0, self.tr("With dangerous goods: {count:,}").format(count=dangerous))
        headline = self.tr("Rows read: {read:,}. Left out: {left:,}.")
        self._show(
            Tone.WARNING if imported.warnings else Tone.GOOD,
            headline.format(read=len(reading.made), left=len(reading.left_out)),
            [*lines, *map(translated, imported.warnings)],
        )

    def _error_headline(self, reading: Reading) -> str:
        if not isinstance(reading.error, AmbiguousError):
            return self.tr("The table cannot be read this way.")
        if missing := reading.missing_roles:
            titles = words.role_titles()
            needs = (
                " / ".join(" + ".join(map(titles.__getitem__, way)) for way in need)
                for need in missing
            )
            return self.tr("Choose the column for: {roles}").format(roles="; ".join(needs))
        return {
            "encoding": self.tr("Choose the encoding."),
            "sheet": self.tr("Choose the sheet."),
            "vessel": self.tr("Choose the vessel."),
            "port": self.tr("Choose the port at which the ship is loading."),
            "columns": self.tr("Choose which column to use."),
            "position_pattern": self.tr("Choose or type the pattern of the positions."),
            "weight_unit": self.tr("Choose the unit of the weights."),
            "decimal_mark": self.tr("Choose the decimal mark."),
            "row_filter": self.tr("Choose which rows to keep."),
        }[reading.error.choice]

    def _show(self, tone: Tone, headline: str, lines: list[str]) -> None:
        self._icon.setPixmap(tone.icon.pixmap(_ICON))
        self.headline.setText(headline)
        self.details.setPlainText("\n".join(lines))


def _is_dangerous(made: object) -> bool:
    return isinstance(made, Container | StowageEntry) and bool(made.cargo.dangerous)
