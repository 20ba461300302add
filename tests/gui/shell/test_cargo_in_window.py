from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QDialogButtonBox, QPlainTextEdit

from scload_core.model import Cargo, CargoRules, PinnedContainer, StackLimits
from scload_gui.planning.planner import Planner
from scload_gui.planning.settings.dialog import SettingsDialog
from scload_gui.shell.notices import Notices
from scload_gui.shell.placing_dialog import PlacingDialog
from scload_gui.views.moves import MovesView
from scload_gui.views.moves.columns import Column
from tests.core.cargo_oracle import FLAMMABLE, box, call, load
from tests.gui.shell_support import click, click_cell, in_next_dialog, show

UNSPOKEN = call(
    [load("0010102", weight_kg=10_000), load("0010182", weight_kg=20_000)],
    [box("C1", cargo=FLAMMABLE), box("C2", 11_000, FLAMMABLE), box("C3", bay=6), box("C4", bay=6)],
)
PLACED = replace(UNSPOKEN, cargo_rules=CargoRules(place_special=True))


@pytest.fixture
def planner(document, search):
    planner = Planner(document)
    yield planner
    planner.cancel()


@pytest.fixture
def notices(qtbot, document, planner):
    return show(qtbot, Notices(document, planner, QAction(document), QAction(document)))


def press(words):
    return lambda box: click(next(b for b in box.buttons() if words in b.text().replace("&", "")))


def ok(dialog):
    click(dialog.findChild(QDialogButtonBox).button(QDialogButtonBox.StandardButton.Ok))


@pytest.mark.parametrize(
    ("answer", "held", "place", "runs"),
    [("Cancel", (), False, False), ("Hold", ("C1", "C2"), False, True), ("Let", (), True, True)],
)
def test_plan_asks_about_special_cargo(notices, planner, fill, answer, held, place, runs):
    document = fill(UNSPOKEN)
    assert notices.faults.buttons[notices.decide].isVisible()
    in_next_dialog(press(answer))
    planner.plan()
    assert document.problem.restrictions.held == set(held)
    assert (document.problem.cargo_rules.place_special, planner.running) == (place, runs)


def test_cells_are_typed_or_clicked_and_never_offered_twice(qtbot):
    dialog = show(qtbot, PlacingDialog(UNSPOKEN))
    assert dialog.cells.item(1, 3).text() == "7,500 kg outside"
    qtbot.keyClick(dialog.query, Qt.Key.Key_Return)
    assert (dialog.places, dialog.isVisible()) == ({}, True)
    qtbot.keyClicks(dialog.query, "010182")
    qtbot.keyClick(dialog.query, Qt.Key.Key_Return)
    assert (dialog.containers.currentRow(), dialog.cells.rowCount()) == (1, 1)
    click_cell(dialog.cells, 0)
    click(dialog.place)
    assert {number: place.move for number, place in dialog.places.items()} == {"C1": 2, "C2": 1}


def test_what_is_not_placed_by_hand_is_asked_about_again(notices, fill):
    document = fill(UNSPOKEN)

    def place_the_first(dialog):
        click_cell(dialog.cells, 0)
        click(dialog.place)
        ok(dialog)
        in_next_dialog(press("Hold"))

    def by_hand(box):
        press("by Hand")(box)
        in_next_dialog(place_the_first)

    in_next_dialog(by_hand)
    click(notices.faults.buttons[notices.decide])
    restrictions = document.problem.restrictions
    assert restrictions.pinned_containers == (PinnedContainer("Q", 1, "C1"),)
    assert (restrictions.held, notices.faults.isVisible()) == ({"C2"}, False)


def test_exceptions_and_approvals_are_flagged_and_listed(notices, fill):
    fill(PLACED, planned=True)
    banner, listed = notices.cargo.banner, []
    assert "Weight exceptions: 1." in banner.label.text()
    assert "does not check IMDG segregation" in banner.label.text()
    in_next_dialog(lambda dialog: listed.append(dialog.findChild(QPlainTextEdit).toPlainText()))
    click(banner.buttons[notices.cargo.list_all])
    assert "Cell 0010182, C2: 11,000 kg is 6,500 kg under the 17,500 kg" in listed[0]
    fill(call([load("0010102")], [box("C1")]), planned=True)
    assert not notices.cargo.isVisible()


def test_an_older_plan_says_that_it_was_made_without_the_rules(notices, fill):
    document = fill(replace(UNSPOKEN, cargo_rules=CargoRules(enforced=False)), planned=True)
    click(notices.cargo.banner.buttons[notices.cargo.enforce])
    assert document.problem.cargo_rules.enforced
    assert "made without the cargo rules" in notices.cargo.banner.label.text()


@pytest.mark.parametrize("enforced", [True, False])
def test_settings_change_nothing_by_being_shown(qtbot, fill, enforced):
    document = fill(replace(UNSPOKEN, cargo_rules=CargoRules(enforced=enforced)))
    ok(show(qtbot, SettingsDialog(document)))
    assert not document.modified


def test_settings_reach_the_project(qtbot, fill):
    document = fill(UNSPOKEN)
    dialog = show(qtbot, SettingsDialog(document))
    cargo, limit = dialog.pages["cargo"], dialog.pages["weights"].limits["deck_40_kg"]
    for check in (cargo.by_weight, cargo.matches["height"], cargo.matches["operator"]):
        qtbot.keyClick(check, Qt.Key.Key_Space)
    qtbot.keyClick(limit, Qt.Key.Key_Up)
    ok(dialog)
    rules = CargoRules(weight_tolerance_kg=None, must_match=frozenset({"operator"}))
    assert document.problem.cargo_rules == rules
    assert document.problem.vessel.stack_limits == StackLimits(deck_40_kg=5000)


def test_the_moves_tab_marks_cargo_and_offers_only_what_suits(qtbot, fill):
    full = Cargo(empty=False)
    loads = [load("0010102", cargo=full, weight_kg=10_000), load("0010182", "C1", cargo=FLAMMABLE)]
    boxes = [
        box("C1"),
        box("C2", cargo=full),
        box("C3", cargo=Cargo(empty=True)),
        box("C4", 20_000),
    ]
    view = show(qtbot, MovesView(fill(call(loads, [*boxes, box("C5", bay=6)]), planned=True)))
    assert view.table.moves.index(1, Column.CARGO).data() == "IMDG 3"
    assert not view.table.isColumnHidden(Column.CARGO)
    assert view.table.isColumnHidden(Column.MACHINE)
    offered = []
    click_cell(view.table, 0, Column.MOVE)
    view.table.setFocus()
    in_next_dialog(lambda dialog: offered.extend(dialog.comboBoxItems()))
    qtbot.keyClick(QApplication.focusWidget(), Qt.Key.Key_O)
    assert [text.split()[0] for text in offered] == ["C2", "C5"]
