"""Pages onto paper, or into a PDF."""

import re
from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QCoreApplication, QIODevice, QMarginsF
from PySide6.QtGui import QPagedPaintDevice, QPainter, QPdfWriter
from PySide6.QtWidgets import QApplication

from scload_core.errors import InputError
from scload_core.project import Project
from scload_core.reports import Content, SheetOptions
from scload_core.version import __version__
from scload_gui.base.background import OnProgress
from scload_gui.base.fonts import install_fonts
from scload_gui.base.language import install_language
from scload_gui.sheets.page import UNITS_PER_INCH, Page, page_size, paint_page, paper_units
from scload_gui.sheets.typeset import typeset


def pdf_bytes(
    project: Project,
    options: SheetOptions | None = None,
    on_progress: OnProgress | None = None,
    *,
    language: str | None = None,
) -> bytes:
    """The route sheets of the project's plan. `on_progress` follows the pages.

    Where Qt is not yet running, it is started without a display. A `language` stays in use.
    """
    running = QCoreApplication.instance()
    if language or not running:
        install_language(running or QApplication(["scload", "-platform", "offscreen"]), language)
    install_fonts()
    content = Content(project, options or SheetOptions())
    pages = typeset(content)
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setTitle(content.call())
    writer.setCreator(f"scload {__version__}")
    writer.setResolution(UNITS_PER_INCH)
    writer.setPageSize(page_size(content.options.paper))
    writer.setPageMargins(QMarginsF())
    paint_pages(writer, pages, content.options.paper, on_progress)
    return _with_searchable_spaces(bytes(buffer.data().data()))


def paint_pages(
    device: QPagedPaintDevice,
    pages: Sequence[Page],
    paper: str,
    on_progress: OnProgress | None = None,
) -> None:
    """Paint pages set for `paper`, scaled to whatever paper the device holds."""
    if not pages:
        raise InputError(QCoreApplication.translate("Sheets", "No sheets are chosen."))
    painter = QPainter()
    if not painter.begin(device):
        raise InputError(QCoreApplication.translate("Sheets", "The printer does not answer."))
    try:
        width, height = paper_units(paper)
        scale = min(device.width() / width, device.height() / height)
        painter.scale(scale, scale)
        for index, page in enumerate(pages):
            if on_progress:
                on_progress(index, len(pages))
            if index:
                device.newPage()
            paint_page(painter, page)
    finally:
        painter.end()


def _with_searchable_spaces(pdf: bytes) -> bytes:
    """Qt tells readers that the space's glyph is a tab, which spoils searching and copying."""
    code_lists = re.compile(
        rb"^(<[0-9A-F]{4}> <[0-9A-F]{4}> \[[<>0-9A-F \n]*?)<0009>", re.MULTILINE
    )
    return code_lists.sub(rb"\1<0020>", pdf)
