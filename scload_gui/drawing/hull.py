"""The quay and the ship beside it, seen from above."""

from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen, QPolygonF

from scload_gui.drawing.berth import HULL_PX, Berth
from scload_gui.drawing.ink import Ink, text_width, write
from scload_gui.drawing.projection import Projection

_FENDER_PX = 3
_SHORTEST_PX = 24
_NUMBER_PX = 9


class Hull:
    """The ship's outline in one projection. Its length is to scale and its beam is not."""

    def __init__(self, projection: Projection, berth: Berth) -> None:
        self._projection, self._berth = projection, berth
        self._bow, self._stern = (projection.at(end) for end in berth.ends)
        length = QLineF(self._bow, self._stern).length()
        self._aft = (self._stern - self._bow) * (1 / length) if length else QPointF(1, 0)
        if length < _SHORTEST_PX:
            self._stern = self._bow + self._aft * _SHORTEST_PX
        self._seaward = QPointF(-self._aft.y(), self._aft.x())
        if QPointF.dotProduct(self._seaward, QPointF(*berth.seaward)) < 0:
            self._seaward *= -1
        near, far = self._seaward * _FENDER_PX, self._seaward * (_FENDER_PX + HULL_PX)
        self._middle = (near + far) * 0.5
        shoulder = self._bow + self._aft * min(HULL_PX, max(length / 8, 6))
        self.outline = QPolygonF(
            [
                self._bow + self._middle,
                shoulder + near,
                self._stern + near,
                self._stern + far,
                shoulder + far,
            ]
        )

    def contains(self, point: QPointF) -> bool:
        return self.outline.containsPoint(point, Qt.FillRule.OddEvenFill)

    def paint(self, painter: QPainter, ink: Ink) -> None:
        painter.setPen(QPen(ink.grey(0.55), 2.5, c=Qt.PenCapStyle.FlatCap))
        painter.drawLine(self._bow - self._aft * 6, self._stern + self._aft * 6)
        painter.setPen(QPen(ink.grey(0.7), 1))
        painter.setBrush(ink.paper if ink.plain else ink.thinned(ink.accent, 0.13))
        painter.drawPolygon(self.outline)
        font = ink.font(_NUMBER_PX)
        painter.setFont(font)
        painter.setPen(ink.text)
        taken = QRectF()
        for text, centre in self._labels():
            box = QRectF(0, 0, text_width(font, text) + 5, _NUMBER_PX + 2)
            box.moveCenter(centre)
            if not box.intersects(taken):
                write(painter, box, text)
                taken = box

    def _labels(self) -> list[tuple[str, QPointF]]:
        """The word for the bow, where it has room, and the number of each 40-foot bay."""
        quay, at = self._berth.quay, self._projection.at
        labels = [
            (f"{bay:02d}", at(quay.point(bay)) + self._middle)
            for bay in range(2, self._berth.last_bay + 1, 4)
        ]
        bow = self._bow + self._aft * HULL_PX + self._middle
        if labels and QLineF(labels[0][1], self._bow).length() > 2.2 * HULL_PX:
            labels.insert(0, (QCoreApplication.translate("Hull", "Bow"), bow))
        return labels
