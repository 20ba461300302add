"""The window in Korean, with what the core refuses."""

from dataclasses import replace

import pytest
from PySide6.QtWidgets import QApplication, QLabel, QMessageBox

from scload_core.editing.yard.stock import move_stock
from scload_core.errors import InputError
from scload_core.model import PinnedStop, Restrictions, YardBay
from scload_core.project import Project
from scload_core.rules.feasibility import check
from scload_gui.base import wording
from scload_gui.base.language import install_language
from scload_gui.shell.main_window import MainWindow
from tests.gui.shell_support import click, show
from tests.support import load_case


@pytest.fixture(autouse=True)
def _in_korean(qapp):
    install_language(qapp, "ko")
    yield
    install_language(qapp, "en")


@pytest.fixture
def stuck():
    """Pusan with a pin to a closed block."""
    problem = load_case("pusan")
    pin = PinnedStop("QC1", 1, 2, YardBay("1", 1))
    limits = Restrictions(pinned_stops=(pin,), closed_blocks=frozenset("1"))
    return replace(problem, restrictions=limits)


def test_programs_still_get_english(stuck):
    expected = "The pin of QC1 moves 1-2 to bay 1/1 cannot be met: block 1 is closed"
    assert check(stuck)[0] == expected


def test_the_banner_and_the_plan_button_say_why_in_korean(qtbot, stuck):
    window = show(qtbot, MainWindow())
    window.document.open(Project(problem=stuck))
    cause = "QC1 1~2번 작업의 1/1 베이 고정을 지킬 수 없습니다: 블록 1 폐쇄"
    qtbot.waitUntil(lambda: any(cause in label.text() for label in window.findChildren(QLabel)))
    click(window.plan_button)
    box = window.findChild(QMessageBox)
    assert cause in box.text()
    assert "needs" not in box.text()
    box.accept()


def test_tool_buttons_leave_out_the_access_key(qtbot):
    window = show(qtbot, MainWindow())
    save = window.files.save_action
    assert (save.text(), save.iconText()) == ("저장(&S)", "저장")


def test_a_refused_edit_is_explained_in_korean():
    with pytest.raises(InputError) as refused:
        move_stock(load_case("pusan"), YardBay("1", 1), YardBay("1", 2), "A", 1)
    assert (
        wording.refusal(refused.value) == "1/1 베이에 A 재고가 0개이므로 1개를 이적할 수 없습니다"
    )


def test_any_other_cause_stays_english_with_its_place():
    assert wording.refusal(InputError("no such bay", row=3)) == "Row 3: no such bay"


def test_the_model_refuses_in_korean():
    with pytest.raises(InputError, match="the number of trailers must be from 1 to 99") as refusal:
        replace(load_case("pusan").equipment, trailers=0)
    assert wording.refusal(refusal.value) == "트레일러 수: 1~99 범위여야 합니다(입력값: 0)"


def test_a_bad_paste_of_steps_is_explained_in_korean(qtbot):
    window = show(qtbot, MainWindow())
    window.document.open(Project(problem=load_case("pusan")))
    QApplication.clipboard().setText("SIN20\t14\nRTM40\tmany\n")
    window.workspace.schedule.commands.paste.trigger()
    box = window.findChild(QMessageBox)
    assert "many" in box.text()
    assert "row 2" not in box.text()
    box.accept()
