"""The colours and fonts of a picture of the yard, on screen or on paper."""

from dataclasses import dataclass, field
from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPalette, QPen, QPolygonF

from scload_gui.base import theme

BLACK = QColor("black")
_CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
# The corners of each route's marker, within a unit circle. None is the circle itself.
_MARKERS = (
    None,
    ((-0.85, -0.85), (0.85, -0.85), (0.85, 0.85), (-0.85, 0.85)),
    ((0, -1.2), (1.2, 0), (0, 1.2), (-1.2, 0)),
    ((0, -1.2), (1.15, 0.9), (-1.15, 0.9)),
    ((0, 1.2), (1.15, -0.9), (-1.15, -0.9)),
    ((-1, -1), (1, -1), (-1, 1), (1, 1)),
    ((-0.5, -1.2), (0.5, -1.2), (0.5, 1.2), (-0.5, 1.2)),
)


@dataclass(frozen=True)
class Ink:
    """`plain` ink draws every route in the colour of the text."""

    paper: QColor
    text: QColor
    accent: QColor
    base_font: QFont
    plain: bool = False
    _fonts: dict[tuple[int, bool], QFont] = field(default_factory=dict, init=False, compare=False)

    @classmethod
    def on_screen(cls, palette: QPalette, font: QFont) -> "Ink":
        return cls(palette.base().color(), palette.text().color(), palette.link().color(), font)

    @classmethod
    def on_paper(cls, font: QFont) -> "Ink":
        return cls(QColor("white"), BLACK, BLACK, font, plain=True)

    def grey(self, strength: float) -> QColor:
        return self.thinned(self.text, strength)

    def thinned(self, colour: QColor, strength: float) -> QColor:
        """An opaque colour between the paper's, at 0, and this one, at 1."""
        return QColor.fromRgbF(
            self.paper.redF() + (colour.redF() - self.paper.redF()) * strength,
            self.paper.greenF() + (colour.greenF() - self.paper.greenF()) * strength,
            self.paper.blueF() + (colour.blueF() - self.paper.blueF()) * strength,
        )

    def font(self, pixels: int, *, bold: bool = False) -> QFont:
        """Shared by all callers: copy it before changing it."""
        if (pixels, bold) not in self._fonts:
            font = self._fonts[pixels, bold] = QFont(self.base_font)
            font.setPixelSize(pixels)
            font.setBold(bold)
        return self._fonts[pixels, bold]

    def crane_pen(self, index: int, width: float) -> QPen:
        if self.plain:
            return QPen(self.text, width, j=Qt.PenJoinStyle.RoundJoin)
        return theme.crane_pen(index, width)


def text_width(font: QFont, text: str) -> float:
    return QFontMetricsF(font).horizontalAdvance(text)


def write(painter: QPainter, box: QRectF, text: str) -> None:
    """Write in the middle of the box, even if the line's spacing is taller than it."""
    painter.drawText(box, _CENTRED, text)


def paint_marker(painter: QPainter, index: int, centre: QPointF, radius: float) -> None:
    """The shape of the crane or machine at this index, in the painter's pen and brush."""
    corners = _MARKERS[index % len(_MARKERS)]
    if corners is None:
        painter.drawEllipse(centre, radius, radius)
    else:
        painter.drawPolygon(_polygon(corners, radius).translated(centre))


@cache
def _polygon(corners: tuple[tuple[float, float], ...], radius: float) -> QPolygonF:
    return QPolygonF([QPointF(x, y) * radius for x, y in corners])
