"""One page of the manual, styled for reading."""

from pathlib import Path
from typing import Any

from PySide6.QtCore import QUrl
from PySide6.QtGui import (
    QColor,
    QDesktopServices,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextFormat,
    QTextFrameFormat,
    QTextLength,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser, QTextEdit

from scload_gui.shell.manual.book import anchor, blocks

_MARGIN = 16


class PageView(QTextBrowser):
    """Follows links between pages and to headings, and keeps pictures within its width."""

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName(self.tr("Page of the manual"))
        self.anchorClicked.connect(self._follow)
        self.sourceChanged.connect(self._style)

    def highlight(self, words: list[str]) -> None:
        """Mark the words wherever they stand on the page."""
        look = QTextCharFormat()
        look.setBackground(QColor("#ffe066"))
        look.setForeground(QColor("black"))
        marks = []
        for word in words:
            cursor = QTextCursor(self.document())
            while not (cursor := self.document().find(word, cursor)).isNull():
                mark = QTextEdit.ExtraSelection()
                mark.cursor, mark.format = cursor, look  # type: ignore[attr-defined]
                marks.append(mark)
        self.setExtraSelections(marks)

    def _follow(self, link: QUrl) -> None:
        target = self.source().resolved(link)
        if target.scheme() in ("http", "https"):
            QDesktopServices.openUrl(target)
        elif target.path().endswith(".md") and Path(target.toLocalFile()).is_file():
            self.setSource(target)

    def _style(self, source: QUrl) -> None:
        document = self.document()
        editing = QTextCursor(document)
        editing.beginEditBlock()
        document.setDocumentMargin(_MARGIN)
        for block in blocks(document):
            self._style_block(block)
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                self._style_table(frame)
        editing.endEditBlock()
        if source.hasFragment():
            self.scrollToAnchor(source.fragment())

    def _style_block(self, block: QTextBlock) -> None:
        cursor, shape = QTextCursor(block), block.blockFormat()
        if shape.headingLevel():
            shape.setTopMargin(_MARGIN if block.blockNumber() else 0)
            shape.setBottomMargin(_MARGIN / 3)
            named = QTextCharFormat()
            named.setAnchor(True)
            named.setAnchorNames([anchor(block.text())])
            cursor.movePosition(QTextCursor.MoveOperation.EndOfBlock, cursor.MoveMode.KeepAnchor)
            cursor.mergeCharFormat(named)
        elif shape.hasProperty(QTextFormat.Property.BlockCodeLanguage):
            shape.setBackground(self.palette().window())
            shape.setNonBreakableLines(False)
        cursor.setBlockFormat(shape)
        for part in block.textFormats():
            if part.format.isImageFormat():  # type: ignore[attr-defined]
                _keep_within_width(block, part)

    def _style_table(self, table: QTextTable) -> None:
        shape = table.format()
        shape.setBorderCollapse(True)
        shape.setBorder(1)
        shape.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
        shape.setBorderBrush(self.palette().mid())
        shape.setCellPadding(4)
        shape.setCellSpacing(0)
        shape.setTopMargin(_MARGIN / 2)
        shape.setBottomMargin(_MARGIN / 2)
        table.setFormat(shape)


def _keep_within_width(block: QTextBlock, part: Any) -> None:
    picture, cursor = part.format.toImageFormat(), QTextCursor(block)
    picture.setMaximumWidth(QTextLength(QTextLength.Type.PercentageLength, 100))
    cursor.setPosition(block.position() + part.start)
    cursor.setPosition(cursor.position() + part.length, cursor.MoveMode.KeepAnchor)
    cursor.setCharFormat(picture)
