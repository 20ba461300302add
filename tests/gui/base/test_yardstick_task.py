from scload_core.editing import mark_done
from scload_core.model import Settings
from scload_core.project import Project
from scload_core.solve import solve
from scload_gui.base.document import Document
from scload_gui.base.document_view import DocumentView
from tests.support import load_case


class Saving(DocumentView):
    shows_yardstick = True

    def show_project(self):
        self.shown = self.document.result


def test_the_saving_is_greyed_out_until_the_last_edit_has_its_yardstick(qtbot, monkeypatch):
    monkeypatch.setattr("scload_gui.base.yardstick_task._SMALL_SHIP_MOVES", 0)
    problem, document = load_case("pusan"), Document()
    document.open(Project(problem=problem, result=solve(problem, Settings(engine="nearest"))))
    view = Saving(document)
    qtbot.addWidget(view)
    view.show()
    document.edit("Done", mark_done(document.project, "QC1", 5))
    skipped = document.result
    document.edit("Done", mark_done(document.project, "QC1", 9))
    assert not view.isEnabled()
    qtbot.waitUntil(view.isEnabled)
    assert view.shown is document.result
    assert skipped.yardstick_is_deferred
    assert not document.result.yardstick_is_deferred
