import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QWidget

from scload_core.editing.yard_changes import Changed, YardChanges
from scload_gui.files.fresh_yard import MAX_LISTED, FreshYardDialog, confirm_fresh_yard
from tests.core.voyages import A1, B3, box


@pytest.fixture
def parent(qtbot):
    widget = QWidget()
    qtbot.addWidget(widget)
    return widget


def test_changes_are_listed_by_kind_and_long_lists_are_cut(parent):
    arrived = tuple(box(f"N{number}", A1) for number in range(MAX_LISTED + 5))
    changes = YardChanges(arrived=arrived, moved=(Changed(box("M", A1), box("M", B3)),))
    tree = FreshYardDialog(parent, changes).tree
    new, moved = map(tree.topLevelItem, range(tree.topLevelItemCount()))
    assert (new.text(0), new.child(MAX_LISTED).text(0)) == ("Arrived: 1,005", "and 5 more")
    assert [moved.child(0).text(column) for column in range(3)] == ["M", "A-01-01-1", "B-03-01-1"]


@pytest.mark.parametrize(("key", "wanted"), [(Qt.Key.Key_Return, True), (Qt.Key.Key_Escape, False)])
def test_the_planner_decides(qtbot, parent, key, wanted):
    QTimer.singleShot(0, lambda: qtbot.keyClick(QApplication.activeModalWidget(), key))
    assert confirm_fresh_yard(parent, YardChanges(gone=(box("G", A1),))) is wanted
