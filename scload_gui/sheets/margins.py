"""What repeats on every page: the header, the warnings and the page numbers."""

from PySide6.QtCore import QCoreApplication

from scload_core.reports import Booklet, Content
from scload_gui.sheets.flow import GAP
from scload_gui.sheets.page import Box, Line, Page, Text, paper_units
from scload_gui.sheets.typeface import Typeface

_MARGIN = 360
# Room for any real name. Past it, a header would crowd out the page.
_MAX_LINES = 8


class Margins:
    """Headers and footers for the pages of each booklet."""

    def __init__(self, content: Content) -> None:
        self._content = content
        self._title, self._plain, self._fine = Typeface(170), Typeface(95), Typeface(80)
        width, height = paper_units(content.options.paper)
        self._right, self._width = width - _MARGIN, width - 2 * _MARGIN
        self._last_line = height - _MARGIN - self._fine.leading

    def frame(self, booklet: Booklet) -> Box:
        """What the header and the footer leave of the page."""
        top, bottom = self._header(booklet)[1] + GAP, self._footer(booklet)[1] - GAP
        return Box(_MARGIN, top, self._width, bottom - top)

    def added_to(self, pages: list[Page], booklet: Booklet) -> list[Page]:
        header, footer = self._header(booklet)[0], self._footer(booklet)[0]
        text = QCoreApplication.translate("Sheets", "Sheet {number} of {count} in this set")
        whole = [[*header, *page, *footer] for page in pages]
        if booklet.holder:
            for number, page in enumerate(whole, start=1):
                own = text.format(number=number, count=len(pages))
                page.extend(self._fine.marks([own], _MARGIN, self._last_line))
        return whole

    def page_number(self, number: int, count: int) -> list[Text]:
        text = QCoreApplication.translate("Sheets", "Page {number} of {count}")
        line = text.format(number=number, count=count)
        return self._fine.marks([line], self._right, self._last_line, right=True)

    def _header(self, booklet: Booklet) -> tuple[Page, float]:
        """The marks, and the height at which they end."""
        content, y = self._content, float(_MARGIN)
        edition = content.edition()
        marks: Page = [*self._plain.marks([edition], self._right, y + 75, right=True)]
        beside_edition = self._width - self._plain.width(edition) - 2 * GAP
        for text, face, width in (
            (booklet.title, self._title, beside_edition),
            (content.call(), self._plain, self._width),
        ):
            lines = face.wrap(text, width)
            if len(lines) > _MAX_LINES:
                lines[_MAX_LINES - 2 : -1] = ["…"]
            marks += face.marks(lines, _MARGIN, y)
            y += len(lines) * face.leading
        y += GAP / 2
        return [*marks, Line(_MARGIN, y, self._right, y, 14)], y

    def _footer(self, booklet: Booklet) -> tuple[Page, float]:
        """The marks, and the height at which they begin."""
        y = self._last_line
        lines = [line for note in booklet.footnotes for line in self._fine.wrap(note, self._width)]
        y -= len(lines) * self._fine.leading
        return [*self._fine.marks(lines, _MARGIN, y)], y
