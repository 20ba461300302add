from dataclasses import replace

from PySide6.QtCore import Qt

from scload_core.model import TRANSFER_CRANE, Equipment, Settings
from scload_gui.planning.settings.dialog import SettingsDialog
from tests.gui.shell_support import show


def retype(qtbot, field, text):
    field.selectAll()
    qtbot.keyClicks(field, text)


def test_all_pages_make_one_undo_step(qtbot, fill):
    document = fill()
    dialog = show(qtbot, SettingsDialog(document))
    retype(qtbot, dialog.pages["goal"].vessel, "Hanjin <b>")
    retype(qtbot, dialog.pages["goal"].seconds, "30")
    qtbot.keyClick(dialog.pages["goal"].objective, Qt.Key.Key_End)
    qtbot.keyClick(dialog.pages["equipment"].preset, Qt.Key.Key_Down)
    retype(qtbot, dialog.pages["weights"].inversion, "90")
    qtbot.keyClick(dialog.pages["advanced"].engine, Qt.Key.Key_Down)
    retype(qtbot, dialog.pages["advanced"].population, "50")
    qtbot.keyClick(dialog, Qt.Key.Key_Return)
    project = document.project
    assert project.vessel == "Hanjin <b>"
    assert project.settings == Settings(
        engine="paper", objective="balanced", seconds=30, population=50
    )
    assert (project.problem.equipment, project.problem.inversion_s) == (TRANSFER_CRANE, 90)
    assert document.undo_stack.count() == 1


def test_ok_alone_rounds_nothing(qtbot, fill):
    document = fill()
    problem = replace(document.problem, equipment=Equipment(speed_m_s=4.1667, setup_s=12.5))
    settings = Settings(seconds=0.25, seed=2**62 + 1, crossover=0.705)
    document.open(replace(document.project, problem=problem, settings=settings))
    dialog = show(qtbot, SettingsDialog(document))
    assert dialog.pages["equipment"].preset.currentIndex() == -1
    dialog.accept()
    assert not document.modified


def test_the_goal_says_what_does_not_count(qtbot, fill):
    dialog = show(qtbot, SettingsDialog(fill()))
    assert "do not count" in dialog.pages["goal"].explanation.text()
    qtbot.keyClick(dialog.pages["goal"].objective, Qt.Key.Key_End)
    assert "do not count" not in dialog.pages["goal"].explanation.text()
