"""Find a container by any part of its number."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit

from scload_core.model import Container, Move
from scload_gui.base.document import Document


class Finder(QLineEdit):
    """`found` gives a planned Move or a spare Container, its rank, and the number of matches.

    `settled` is emitted when Enter is pressed and there is only one match.
    """

    found = Signal(object, int, int)
    missed = Signal(str)
    settled = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._match = document, 0
        self.setPlaceholderText(self.tr("Find container"))
        self.setAccessibleName(self.tr("Find container"))
        self.setToolTip(self.tr("Any part of the number (Ctrl+F). Enter finds the next."))
        self.setClearButtonEnabled(True)
        self.setMaximumWidth(220)
        self.textEdited.connect(self._find_first)
        self.returnPressed.connect(self._find_next)

    def begin(self) -> None:
        self.setFocus()
        self.selectAll()

    def _find_first(self) -> None:
        self._find(0)

    def _find_next(self) -> None:
        if self._find(self._match + 1) == 1:
            self.settled.emit()

    def _find(self, match: int) -> int:
        if matches := self._matches():
            self._match = match % len(matches)
            self.found.emit(matches[self._match], self._match + 1, len(matches))
        else:
            self.missed.emit(self.text().strip())
        return len(matches)

    def _matches(self) -> list[Move | Container]:
        wanted, result = _normalised(self.text()), self._document.result
        if not (wanted and result):
            return []
        moves = [
            move for move in result.evaluation.moves if wanted in _normalised(move.pick.container)
        ]
        planned = {move.pick.container for move in moves}
        spares = (b for b in self._document.problem.yard.containers if b.number not in planned)
        return [*moves, *(box for box in spares if wanted in _normalised(box.number))]


def _normalised(number: str) -> str:
    """People write ABCU 123456-0 for ABCU1234560."""
    return number.replace(" ", "").replace("-", "").casefold()
