"""A ship bay's warnings, in words."""

from collections.abc import Iterator
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication

from scload_core.model import Cell
from scload_core.reports import ShipBay, weight_of
from scload_gui.base import wording
from scload_gui.base.theme import Tone

INVERTED, OVERWEIGHT, TOO_EARLY = "▲", "!", "↓"


class Finding(NamedTuple):
    cell: Cell
    tone: Tone
    text: str


def findings(bay: ShipBay) -> Iterator[Finding]:
    """The most serious first. A stack's finding points at its top cell."""
    for move, beneath in bay.too_early:
        text = QCoreApplication.translate(
            "Ship", "{cell} is loaded before {beneath} beneath it ({crane} move {move})"
        )
        if move.cell:
            values = {"beneath": beneath.cell, "crane": beneath.crane, "move": beneath.number}
            yield Finding(move.cell, Tone.FAULT, text.format(cell=move.cell, **values))
    for stack in bay.overweight:
        if stack.on_deck:
            text = QCoreApplication.translate("Ship", "Row {row} on deck weighs {weight}")
        else:
            text = QCoreApplication.translate("Ship", "Row {row} in the hold weighs {weight}")
        top = max(cell for cell in bay.moves if (cell.row, cell.on_deck) == stack[:2])
        weight = wording.tonnes(stack.weight_kg)
        yield Finding(top, Tone.FAULT, text.format(row=f"{stack.row:02d}", weight=weight))
    for cell in sorted(bay.inverted):
        over, under = (wording.tonnes(weight_of(bay.moves[c]) or 0) for c in (cell, cell.beneath))
        text = QCoreApplication.translate("Ship", "{cell} has {over} over {under}")
        yield Finding(cell, Tone.WARNING, text.format(cell=cell, over=over, under=under))
