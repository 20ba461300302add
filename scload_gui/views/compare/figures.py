"""The table of figures: one column a plan, with the yardstick first."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTableWidgetItem

from scload_core.model import Problem
from scload_core.reports import Measure, bounds, measures, minimises_travel, yardstick_title
from scload_core.result import Result
from scload_gui.base import wording
from scload_gui.base.theme import Tone
from scload_gui.base.wording import plan_name
from scload_gui.controls.table import Table, cell
from scload_gui.planning.settings.advanced import engine_names

_GUTTER_PX = 20


class FigureTable(Table):
    """Each percentage is against the yardstick on the plan's own data, so it is always fair."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Plans side by side"))
        self.setWordWrap(True)
        self.setSelectionBehavior(Table.SelectionBehavior.SelectColumns)
        self.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(Table.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.horizontalHeader().setMaximumSectionSize(self.fontMetrics().averageCharWidth() * 40)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def show_plans(self, plans: Sequence[Result], current: Result | None, now: Problem) -> None:
        """Column n + 1 is `plans[n]`; the yardstick's column is that of the first plan."""
        rows = measures(plans)
        facts = [self.tr("Proof"), self.tr("Minimised"), self.tr("Engine"), self.tr("Made from")]
        self.setRowCount(len(rows) + len(facts))
        self.setVerticalHeaderLabels([wording.translated(measure.name) for measure in rows] + facts)
        in_use = self.tr("{name} (in use)")
        names = (
            in_use.format(name=plan_name(plan)) if plan is current else plan_name(plan)
            for plan in plans
        )
        self.set_headings([wording.translated(yardstick_title(plans[0].problem)), *names])
        yardstick = [cell(m.text(plans[0].nearest_evaluation)) for m in rows]
        self._set_column(0, [*yardstick, cell(""), cell(""), cell(""), self._data(plans[0], now)])
        for column, plan in enumerate(plans, start=1):
            figures = [self._figure(measure, plan, plans) for measure in rows]
            self._set_column(column, [*figures, *self._origin(plan), self._data(plan, now)])
        for column in range(self.columnCount()):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, self.columnWidth(column) + _GUTTER_PX)
        for row in range(self.rowCount()):
            self.setRowHeight(row, self.verticalHeader().defaultSectionSize())
        self.resizeRowToContents(len(rows))

    def _figure(self, measure: Measure, plan: Result, plans: Sequence[Result]) -> QTableWidgetItem:
        item = cell(measure.against_yardstick(plan))
        if measure.is_best(plan, plans):
            font = self.font()
            font.setBold(True)
            item.setFont(font)
        return item

    def _origin(self, plan: Result) -> list[QTableWidgetItem]:
        yardstick = wording.translated(yardstick_title(plan.problem))
        engine = (engine_names() | {"nearest": yardstick}).get(plan.engine_ran, plan.engine_ran)
        proved = " ".join(map(wording.translated, bounds(plan)))
        goal = self.tr("Travel") if minimises_travel(plan) else self.tr("Total cost")
        of_travel = wording.proof(plan)
        shown = self.tr("Travel: {proof}").format(proof=of_travel) if of_travel else proved
        return [
            cell(shown),
            cell("–" if plan.engine_ran == "nearest" else goal),
            cell(f"{engine}, {wording.duration(plan.search_s)}"),
        ]

    def _data(self, plan: Result, now: Problem) -> QTableWidgetItem:
        if parts := wording.differences(plan.problem, now):
            text = self.tr("Other data: {parts}").format(parts=parts)
            return cell(text, tone=Tone.WARNING, tip=text)
        return cell(self.tr("The present data"))

    def _set_column(self, column: int, cells: Sequence[QTableWidgetItem]) -> None:
        for row, item in enumerate(cells):
            self.setItem(row, column, item)
