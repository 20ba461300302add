from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QWidget

from scload_gui.base.document import Selection
from scload_gui.base.document_view import DocumentView


class Recorder(DocumentView):
    def __init__(self, document):
        super().__init__(document)
        self.calls = []

    def show_project(self):
        self.calls.append("project")

    def show_selection(self):
        self.calls.append("selection")


def test_a_hidden_view_catches_up_once_when_shown(qtbot, document, fill):
    view = Recorder(document)
    qtbot.addWidget(view)
    fill("pusan")
    fill("feeder-120")
    document.select(Selection("QC1"))
    assert view.calls == []
    view.show()
    assert view.calls == ["project", "selection"]
    document.select(Selection())
    fill("pusan")
    assert view.calls[2:] == ["selection", "project", "selection"]


def test_a_new_palette_has_reached_the_children_when_the_view_redraws(qtbot, document):
    view, seen = DocumentView(document), []
    child = QWidget(view)
    qtbot.addWidget(view)
    view.show()
    view.show_project = lambda: seen.append(child.palette().window().color())
    view.setPalette(QPalette(QColor("navy")))
    qtbot.waitUntil(lambda: seen == [QColor("navy")])
