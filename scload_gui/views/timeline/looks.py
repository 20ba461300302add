"""How each status is drawn: by lane, height and pattern as well as by colour."""

from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen, QPixmap

from scload_gui.base import theme
from scload_gui.base.theme import Tone
from scload_gui.drawing.ink import Ink
from scload_gui.drawing.status import Status
from scload_gui.views.timeline.rows import CRANE_LANE, MACHINE_LANE

TALLEST = 0.56


class Look(NamedTuple):
    """Waits and rehandles have a pen, so that even the shortest is a pixel wide."""

    lane: float
    height: float
    brush: QBrush
    pen: QPen


def looks(ink: Ink) -> dict[Status, Look]:
    def plain(lane: float, height: float, colour: QColor) -> Look:
        return Look(lane, height, QBrush(colour), QPen(Qt.PenStyle.NoPen))

    def marked(lane: float, height: float, colour: QColor, pattern: Qt.BrushStyle) -> Look:
        return Look(lane, height, QBrush(colour, pattern), QPen(colour, 0))

    return {
        Status.DRIVING: plain(MACHINE_LANE, 0.1, ink.text),
        Status.WORKING: plain(MACHINE_LANE, 0.32, ink.thinned(Tone.NOTE.colour, 0.6)),
        Status.REHANDLING: marked(
            MACHINE_LANE, 0.44, theme.crane_colour(1), Qt.BrushStyle.Dense3Pattern
        ),
        Status.WAITING_FOR_BAY: marked(
            MACHINE_LANE, TALLEST, theme.crane_colour(3), Qt.BrushStyle.BDiagPattern
        ),
        Status.CARRYING: plain(MACHINE_LANE, 0.2, Tone.GOOD.colour),
        Status.WAITING_AT_QUAY: plain(MACHINE_LANE, 0.06, Tone.WARNING.colour),
        Status.SETTING_DOWN: plain(MACHINE_LANE, 0.4, ink.thinned(Tone.GOOD.colour, 0.45)),
        Status.DISCHARGING: marked(CRANE_LANE, 0.16, ink.grey(0.6), Qt.BrushStyle.Dense5Pattern),
        Status.GANTRY: marked(CRANE_LANE, 0.08, theme.crane_colour(5), Qt.BrushStyle.SolidPattern),
        Status.WAITING_FOR_CRANE: marked(
            CRANE_LANE, 0.22, Tone.WARNING.colour, Qt.BrushStyle.FDiagPattern
        ),
        Status.OFF_DUTY: marked(CRANE_LANE, 0.12, ink.grey(0.5), Qt.BrushStyle.NoBrush),
        Status.LOADING: plain(CRANE_LANE, 0.12, ink.grey(0.35)),
        Status.CRANE_WAITING: marked(
            CRANE_LANE, 0.22, Tone.FAULT.colour, Qt.BrushStyle.SolidPattern
        ),
    }


def sample(look: Look, ratio: float) -> QPixmap:
    """A piece of bar for the legend."""
    pixmap = QPixmap(round(18 * ratio), round(16 * ratio))
    pixmap.setDevicePixelRatio(ratio)
    pixmap.fill(Qt.GlobalColor.transparent)
    height = max(2, round(14 * look.height / TALLEST))
    with QPainter(pixmap) as painter:
        painter.setPen(look.pen)
        painter.setBrush(look.brush)
        painter.drawRect(QRectF(0, (15 - height) // 2, 17, height))
    return pixmap
