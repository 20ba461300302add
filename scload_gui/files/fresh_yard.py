"""Show what a fresh yard file changes, before it replaces the yard."""

from collections.abc import Iterable, Iterator
from itertools import islice

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from scload_core.editing import YardChanges
from scload_core.language import translated
from scload_core.model import Container
from scload_core.reports import cargo_words
from scload_gui.base.wording import kilograms
from scload_gui.controls.dialogs import accepted, ok_or_cancel
from scload_gui.controls.labels import plain_label

MAX_LISTED = 1000
_MAX_UNFOLDED = 8

_Row = tuple[str, str, str]


def confirm_fresh_yard(parent: QWidget, changes: YardChanges) -> bool:
    """Whether the planner wants the fresh yard."""
    return accepted(FreshYardDialog(parent, changes))


class FreshYardDialog(QDialog):
    def __init__(self, parent: QWidget, changes: YardChanges) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Fresh yard"))
        self.tree = QTreeWidget()
        self.tree.setUniformRowHeights(True)
        self.tree.setAccessibleName(self.tr("Changes"))
        self.tree.setHeaderLabels([self.tr("Change"), self.tr("Before"), self.tr("Now")])
        for heading, count, rows in self._sections(changes):
            if count:
                self._add(heading.format(count=f"{count:,}"), count, rows)
        self.tree.setColumnWidth(0, self.fontMetrics().horizontalAdvance("0" * 28))
        self.tree.setColumnWidth(1, self.fontMetrics().horizontalAdvance("0" * 18))
        buttons = ok_or_cancel(self)
        buttons.button(QDialogButtonBox.StandardButton.Ok).setText(self.tr("&Use the fresh yard"))
        changed = self.tr(
            "The fresh yard differs as listed. Moves marked done stay as they are; "
            "plan again for the rest."
        )
        same = self.tr("The fresh yard holds what the project expects. Nothing has changed.")
        column = QVBoxLayout(self)
        column.addWidget(plain_label(changed if changes else same))
        column.addWidget(self.tree, 1)
        column.addWidget(buttons)
        self.tree.setVisible(bool(changes))
        self.resize(560, 380 if changes else 0)

    def _sections(self, changes: YardChanges) -> Iterator[tuple[str, int, Iterable[_Row]]]:
        gone = ((box.number, box.slot, "") for box in changes.gone)
        yield self.tr("Gone from the yard: {count}"), len(changes.gone), gone
        arrived = ((box.number, "", box.slot) for box in changes.arrived)
        yield self.tr("Arrived: {count}"), len(changes.arrived), arrived
        moved = ((old.number, old.slot, new.slot) for old, new in changes.moved)
        yield self.tr("Moved: {count}"), len(changes.moved), moved
        none = self.tr("not for this ship")
        groups = ((a.number, a.group or none, b.group or none) for a, b in changes.regrouped)
        yield self.tr("In another group: {count}"), len(changes.regrouped), groups
        weights = (
            (old.number, kilograms(old.weight_kg), kilograms(new.weight_kg))
            for old, new in changes.reweighed
        )
        yield self.tr("With another weight: {count}"), len(changes.reweighed), weights
        details = ((old.number, _details(old), _details(new)) for old, new in changes.redeclared)
        yield self.tr("With other cargo details: {count}"), len(changes.redeclared), details
        loaded = ((box.number, self.tr("loaded"), box.slot) for box in changes.loaded)
        heading = self.tr("Listed though already loaded, and left out: {count}")
        yield heading, len(changes.loaded), loaded
        counts = ((f"{c.bay}  {c.group}", str(c.before), str(c.after)) for c in changes.recounted)
        yield self.tr("Counts that differ: {count}"), len(changes.recounted), counts

    def _add(self, heading: str, count: int, rows: Iterable[_Row]) -> None:
        section = QTreeWidgetItem(self.tree, [heading])
        bold = self.font()
        bold.setBold(True)
        section.setFont(0, bold)
        section.setFirstColumnSpanned(True)
        section.addChildren([QTreeWidgetItem(list(row)) for row in islice(rows, MAX_LISTED)])
        if count > MAX_LISTED:
            more = self.tr("and {count} more").format(count=f"{count - MAX_LISTED:,}")
            section.addChild(QTreeWidgetItem([more]))
        section.setExpanded(count <= _MAX_UNFOLDED)


def _details(box: Container) -> str:
    return ", ".join(map(translated, cargo_words(box.cargo)))
