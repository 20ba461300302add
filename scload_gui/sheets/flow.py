"""Filling pages from top to bottom."""

from collections.abc import Callable

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from scload_gui.sheets.page import Box, Drawing, Page
from scload_gui.sheets.typeface import Typeface

GAP = 80


class Flow:
    """Sets things one beneath another inside a frame, turning the page when it is full."""

    def __init__(self, frame: Box) -> None:
        self.frame = frame
        self.pages: list[Page] = [[]]
        self.y = frame.y

    @property
    def page(self) -> Page:
        return self.pages[-1]

    @property
    def room(self) -> float:
        return self.frame.y + self.frame.height - self.y

    def need(self, height: float) -> None:
        """Turn the page unless this much fits, or the page is still empty."""
        if height > self.room and self.page:
            self.new_page()

    def new_page(self) -> None:
        self.pages.append([])
        self.y = self.frame.y

    def paragraph(self, text: str, face: Typeface) -> None:
        for line in face.wrap(text, self.frame.width):
            self.need(face.leading)
            self.page.extend(face.marks([line], self.frame.x, self.y))
            self.y += face.leading
        self.y += GAP / 2

    def heading(self, text: str, face: Typeface) -> None:
        """A paragraph that is never left alone at the foot of a page."""
        self.y += GAP
        self.need(6 * face.leading)
        self.paragraph(text, face)

    def drawing(self, height: float, paint: Callable[[QPainter, QRectF], None]) -> None:
        self.need(height)
        self.page.append(Drawing(self.frame._replace(y=self.y, height=height), paint))
        self.y += height + GAP
