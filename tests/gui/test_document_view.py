from scload_gui.document import Selection
from scload_gui.document_view import DocumentView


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
