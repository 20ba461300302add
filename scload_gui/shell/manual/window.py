"""The manual's window: contents and search beside the page."""

from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtWidgets import (
    QHBoxLayout,
    QLineEdit,
    QSplitter,
    QStyle,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from scload_gui.base.resources import MANUAL
from scload_gui.controls.actions import action, button
from scload_gui.shell.manual.book import Section, read_sections, search
from scload_gui.shell.manual.page_view import PageView

_LINK = Qt.ItemDataRole.UserRole


def show_manual(parent: QWidget) -> "ManualWindow":
    """Open the manual beside the parent's window, or bring it to the front."""
    manual = parent.findChild(ManualWindow) or ManualWindow(parent)
    manual.show()
    manual.raise_()
    manual.activateWindow()
    return manual


class ManualWindow(QWidget):
    def __init__(self, parent: QWidget | None = None, folder: Path = MANUAL) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(self.tr("scload Manual"))
        self._sections = read_sections(folder)
        self.page = PageView()
        self.query = QLineEdit(placeholderText=self.tr("Search"), clearButtonEnabled=True)
        self.query.setAccessibleName(self.tr("Search the manual"))
        self.contents = QTreeWidget()
        self.contents.setHeaderHidden(True)
        self.contents.setAccessibleName(self.tr("Contents"))
        self._arrange()
        self.query.textChanged.connect(self._list)
        self.query.returnPressed.connect(self._open_first)
        self.contents.currentItemChanged.connect(self._open)
        self.contents.itemClicked.connect(self._open)
        self.page.sourceChanged.connect(self._follow_page)
        self._list()
        self._open_first()
        room = self.screen().availableSize()
        self.resize(min(1050, room.width() - 40), min(800, room.height() - 60))

    def _arrange(self) -> None:
        back = action(self, self.tr("Back"), self.page.backward, "Alt+Left")
        forward = action(self, self.tr("Forward"), self.page.forward, "Alt+Right")
        bar = QHBoxLayout()
        for step, arrow, available in (
            (back, QStyle.StandardPixmap.SP_ArrowBack, self.page.backwardAvailable),
            (forward, QStyle.StandardPixmap.SP_ArrowForward, self.page.forwardAvailable),
        ):
            step.setIcon(self.style().standardIcon(arrow))
            step.setEnabled(False)
            available.connect(step.setEnabled)
            bar.addWidget(button(step))
        bar.addWidget(self.query)
        self.addAction(action(self, self.tr("Search"), self.query.setFocus, "Ctrl+F"))
        self.addAction(action(self, self.tr("Close"), self.close, "Esc"))
        side = QWidget()
        column = QVBoxLayout(side)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(bar)
        column.addWidget(self.contents)
        splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(side)
        splitter.addWidget(self.page)
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([270, 780])
        QVBoxLayout(self).addWidget(splitter)

    def _list(self) -> None:
        """Show the contents or, while there is a query, the sections that match it."""
        query = self.query.text().strip()
        shown = search(self._sections, query) if query else self._sections
        titles = {section.page: section.title for section in reversed(self._sections)}
        self.contents.blockSignals(True)
        self.contents.clear()
        chapters: dict[Path, QTreeWidgetItem] = {}
        for section in shown:
            if section.page not in chapters:
                chapters[section.page] = QTreeWidgetItem(self.contents, [titles[section.page]])
                chapters[section.page].setData(0, _LINK, _link(section))
                chapters[section.page].setExpanded(bool(query))
            if section.level == 2 or (query and section.level > 2):
                entry = QTreeWidgetItem(chapters[section.page], [section.title])
                entry.setData(0, _LINK, _link(section))
        if not shown:
            QTreeWidgetItem(self.contents, [self.tr("Nothing found")]).setDisabled(True)
        self.contents.blockSignals(False)
        self.page.highlight(query.split())

    def _open_first(self) -> None:
        self._open(self.contents.topLevelItem(0))

    def _open(self, item: QTreeWidgetItem | None) -> None:
        if item and (link := item.data(0, _LINK)):
            self.page.setSource(link)

    def _follow_page(self, source: QUrl) -> None:
        self.page.highlight(self.query.text().split())
        current = self.contents.currentItem()
        if current and _page_of(current) == source.path():
            return
        for index in range(self.contents.topLevelItemCount()):
            chapter = self.contents.topLevelItem(index)
            if chapter and _page_of(chapter) == source.path():
                self.contents.blockSignals(True)
                self.contents.setCurrentItem(chapter)
                self.contents.blockSignals(False)


def _link(section: Section) -> QUrl:
    link = QUrl.fromLocalFile(section.page)
    link.setFragment(section.anchor)
    return link


def _page_of(item: QTreeWidgetItem) -> str:
    link = item.data(0, _LINK)
    return str(link.path()) if link else ""
