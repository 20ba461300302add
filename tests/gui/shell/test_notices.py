from dataclasses import replace

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMessageBox

from scload_core.model import (
    TRANSFER_CRANE,
    Block,
    Container,
    Crane,
    Layout,
    PinnedStop,
    Problem,
    Restrictions,
    Schedule,
    Step,
    Yard,
    YardBay,
)
from scload_core.rules.feasibility import check
from scload_gui.planning.planner import Planner
from scload_gui.shell.notices import Notices
from tests.gui.shell_support import click, in_next_dialog, show

BAY = YardBay("A", 1)
SMALL = Problem(
    Layout((Block("A", 0, 0, 4, 6),)),
    Yard(
        containers=(
            Container("C1", BAY, 1, 1, "SIN20"),
            Container("C2", BAY, 1, 2, "SIN20"),
            Container("C3", YardBay("A", 2), 1, 1, "HKG20"),
        )
    ),
    Schedule((Crane("QC1", (Step("SIN20", 2),)),)),
)


@pytest.fixture
def notices(qtbot, document, search):
    map_groups = QAction("Map")
    notices = Notices(document, Planner(document), QAction("Open", document), map_groups)
    map_groups.setParent(notices)
    return show(qtbot, notices)


def said(notices):
    banners = notices.missing, notices.faults, notices.out_of_date
    return [banner.label.text() for banner in banners if banner.isVisible()]


def offered(banner):
    return {button.text(): button for button in banner.buttons.values() if button.isVisible()}


def test_it_says_what_is_missing(notices, fill):
    fill(replace(SMALL, schedule=Schedule()))
    assert said(notices)[0].startswith("The work schedule is missing.")
    fill(replace(SMALL, yard=Yard()))
    assert said(notices)[0].startswith("The yard is missing.")
    fill(SMALL)
    assert said(notices) == []


def test_only_the_holds_in_the_way_are_released(notices, fill):
    document = fill(replace(SMALL, restrictions=Restrictions(held=frozenset({"C1", "C3"}))))
    assert "the yard has 1, because C1 is on hold" in said(notices)[0]
    assert list(offered(notices.faults)) == ["Release Holds", "Leave Out…"]
    click(offered(notices.faults)["Release Holds"])
    assert (document.problem.restrictions.held, said(notices)) == ({"C3"}, [])


def test_moves_are_left_out_once_the_planner_agrees(notices, fill):
    document = fill(replace(SMALL, restrictions=Restrictions(held=frozenset({"C1"}))))
    in_next_dialog(lambda box: box.reject())
    click(offered(notices.faults)["Leave Out…"])
    assert not document.modified

    def agree(box):
        assert "1 × SIN20" in box.text()
        accept = QMessageBox.ButtonRole.AcceptRole
        click(next(button for button in box.buttons() if box.buttonRole(button) == accept))

    in_next_dialog(agree)
    click(offered(notices.faults)["Leave Out…"])
    assert document.problem.schedule.totals() == {"SIN20": 1}


def test_a_closed_bay_is_reopened(notices, fill):
    closed = frozenset({BAY, YardBay("A", 2)})
    document = fill(replace(SMALL, restrictions=Restrictions(closed_bays=closed)))
    click(offered(notices.faults)["Reopen"])
    assert document.problem.restrictions.closed_bays == {YardBay("A", 2)}


def test_only_the_pins_that_cannot_be_met_are_removed(notices, fill):
    good, bad = PinnedStop("QC1", 1, 1, BAY), PinnedStop("QC1", 2, 1, YardBay("A", 3))
    document = fill(replace(SMALL, restrictions=Restrictions(pinned_stops=(good, bad))))
    click(offered(notices.faults)["Remove Pins"])
    assert (document.problem.restrictions.pinned_stops, check(document.problem)) == ((good,), [])


def test_a_group_that_matches_nothing_can_be_mapped(notices, fill):
    fill(replace(SMALL, schedule=SMALL.schedule.regrouped({"SIN20": "SIG20"})))
    assert "Map Groups…" in offered(notices.faults)


def test_an_edit_dates_the_plan_until_it_is_made_again(qtbot, notices, fill, search):
    document = fill(SMALL, planned=True)
    strip = notices.strip
    assert strip.figures.text().startswith("Rehandles: 0")
    document.edit_problem("Edit", equipment=TRANSFER_CRANE)
    label = document.result.label
    assert said(notices) == [
        f"Revision {label} is out of date. Changed since it was made: equipment."
    ]
    assert strip.isHidden()
    search.done.set()
    click(offered(notices.out_of_date)["Plan Again"])
    qtbot.waitUntil(lambda: said(notices) == [])
    assert strip.isVisible()
    assert strip.headline.text().startswith("0 m")


def test_the_headline_follows_the_first_search(notices, fill, search, qtbot):
    fill("pusan")
    headline = notices.strip.headline
    assert headline.text() == "No plan yet"
    notices.document.plan_requested.emit()
    qtbot.waitUntil(lambda: headline.text() == "Best so far: 1,500 m, 11% less than nearest-bay")
    search.end()
    qtbot.waitUntil(lambda: headline.text() == "1,685 m, the same as nearest-bay")
