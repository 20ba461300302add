import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import (
    QApplication,
    QFileDialog,
    QLineEdit,
    QMessageBox,
    QProgressDialog,
    QPushButton,
    QWidget,
)

from scload_core.editing import with_plan
from scload_core.model import Fleet
from scload_gui.base.background import with_progress
from scload_gui.sheets import SheetController
from scload_gui.sheets.paper import usual_paper
from scload_gui.sheets.preview import PreviewDialog
from scload_gui.sheets.vessel_dialog import VesselDialog
from tests.gui.sheets.projects import page_texts, planned, voyage


@pytest.fixture
def window(qtbot):
    window = QWidget()
    qtbot.addWidget(window)
    window.show()
    return window


@pytest.fixture
def sheets(document, window):
    controller = SheetController(document, window)
    document.open(planned(voyage(), vessel="Aurora / II", voyage="7W"))
    return controller


@pytest.fixture
def when(window):
    """`when(kind, answer)` answers the next modal dialog of that kind."""

    def when(kind, answer):
        def look():
            if isinstance(dialog := QApplication.activeModalWidget(), kind):
                timer.stop()
                try:
                    answer(dialog)
                except Exception:
                    dialog.reject()
                    raise

        timer = QTimer(window, interval=10)
        timer.timeout.connect(look)
        timer.start()

    return when


@pytest.fixture
def click(qtbot):
    def click(text):
        def answer(dialog):
            buttons = {b.text().replace("&", ""): b for b in dialog.findChildren(QPushButton)}
            qtbot.mouseClick(buttons[text], Qt.MouseButton.LeftButton)

        return answer

    return click


@pytest.fixture
def save_as(qtbot, when):
    def save_as(path):
        def answer(dialog):
            field = dialog.findChild(QLineEdit, "fileNameEdit")
            assert field.text().startswith("Aurora-II-7W-")
            field.setText(str(path))
            qtbot.keyClick(field, Qt.Key.Key_Return)

        when(QFileDialog, answer)

    return save_as


def test_the_commands_need_a_plan(sheets, document):
    assert [action for action in sheets.actions if not action.isEnabled()] == [sheets.amend_action]
    document.edit("Drop the plan", replace(document.project, result=None))
    assert not any(action.isEnabled() for action in sheets.actions)


@pytest.mark.parametrize(("kind", "start"), [("pdf", b"%PDF"), ("xlsx", b"PK"), ("csv", b"\xef")])
def test_export_adds_the_suffix_and_says_so(
    sheets, document, save_as, qtbot, tmp_path, kind, start
):
    save_as(tmp_path / "out")
    with qtbot.waitSignal(document.notice):
        getattr(sheets, f"{kind}_action").trigger()
    assert (tmp_path / f"out.{kind}").read_bytes().startswith(start)


def test_a_file_that_cannot_be_written_is_named(sheets, window, save_as, tmp_path):
    save_as(tmp_path / "missing" / "out.pdf")
    sheets.pdf_action.trigger()
    box = window.findChild(QMessageBox)
    assert "out.pdf: cannot be written" in box.text()
    box.accept()


def test_an_old_plan_asks_first(sheets, document, when, click, save_as, qtbot, tmp_path):
    document.edit_problem("Edit", inversion_s=1.0)
    when(QMessageBox, click("Cancel"))
    with qtbot.assertNotEmitted(document.plan_requested):
        sheets.pdf_action.trigger()
    when(QMessageBox, click("Plan Again"))
    with qtbot.waitSignal(document.plan_requested):
        sheets.pdf_action.trigger()
    when(QMessageBox, click("Use the Old Plan"))
    save_as(tmp_path / "old.pdf")
    sheets.pdf_action.trigger()
    assert "OUT OF DATE" in page_texts((tmp_path / "old.pdf").read_bytes())[0]


def test_the_preview_exports_what_it_shows(sheets, when, click, save_as, qtbot, tmp_path):
    def choose(dialog):
        assert dialog.page.maximum() == 5
        for box in (dialog.summary, dialog.stops, dialog.crane_plan, dialog.bay_plans):
            qtbot.keyClick(box, Qt.Key.Key_Space)
        qtbot.keyClick(dialog.paper, Qt.Key.Key_End)
        assert dialog.page.maximum() == 1
        save_as(tmp_path / "moves.pdf")
        click("Export PDF…")(dialog)
        qtbot.keyClick(dialog.moves, Qt.Key.Key_Space)
        assert not any(button.isEnabled() for button in dialog.buttons)
        click("Close")(dialog)

    when(PreviewDialog, choose)
    sheets.preview_action.trigger()
    (page,) = page_texts((tmp_path / "moves.pdf").read_bytes())
    assert "TEST0000002" in page
    assert usual_paper() == "Letter"


def test_the_preview_offers_each_driver_of_a_pool(sheets, document, when, click, qtbot):
    def choose(dialog):
        qtbot.keyClick(dialog.holder, Qt.Key.Key_End)
        assert (dialog.holder.currentText(), dialog.options.machine) == ("Driver of M2", "M2")
        assert dialog.options.crane is None
        click("Close")(dialog)

    document.open(planned(replace(voyage(), fleet=Fleet().resized(2)), vessel="Aurora"))
    when(PreviewDialog, choose)
    sheets.preview_action.trigger()


def test_a_missing_vessel_is_asked_for(sheets, document, when, click, save_as, qtbot, tmp_path):
    def name(dialog):
        qtbot.keyClicks(dialog.vessel, "Aurora II")
        click("OK")(dialog)

    document.open(planned(voyage(), voyage="7W"))
    when(VesselDialog, click("Cancel"))
    with qtbot.assertNotEmitted(document.notice):
        sheets.pdf_action.trigger()
    when(VesselDialog, name)
    save_as(tmp_path / "named.pdf")
    sheets.pdf_action.trigger()
    assert "Vessel: Aurora II · Voyage: 7W" in page_texts((tmp_path / "named.pdf").read_bytes())[0]
    assert (document.project.vessel, document.project.out_of_date) == ("Aurora II", False)


def test_printing_keeps_to_the_chosen_pages(sheets, when, tmp_path):
    def to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        dialog.printer().setFromTo(2, 3)
        dialog.done(QPrintDialog.DialogCode.Accepted)

    when(QPrintDialog, to_file)
    sheets.print_action.trigger()
    texts = [" ".join(t.split()) for t in page_texts((tmp_path / "printed.pdf").read_bytes())]
    assert len(texts) == 2
    assert "Page 2 of 5" in texts[0]


@pytest.mark.parametrize(("pages", "replaced"), [((0, 0), True), ((1, 1), False)])
def test_only_all_pages_replace_what_the_drivers_hold(
    sheets, document, when, tmp_path, pages, replaced
):
    def to_file(dialog):
        dialog.printer().setOutputFileName(str(tmp_path / "printed.pdf"))
        dialog.printer().setFromTo(*pages)
        dialog.done(QPrintDialog.DialogCode.Accepted)

    document.note_handed_out(document.result)
    newer = planned(voyage(moves=4))
    document.edit("Plan", with_plan(replace(document.project, problem=newer.problem), newer.result))
    when(QPrintDialog, to_file)
    sheets.print_action.trigger()
    assert (document.project.baseline.label == document.result.label) == replaced


def test_long_work_leaves_the_window_alive_and_can_be_cancelled(window, when, click):
    def endless(on_progress):
        while not threading.Event().wait(0.01):
            on_progress(1, 2)

    when(QProgressDialog, click("Cancel"))
    assert with_progress(window, "Working", endless) is None
