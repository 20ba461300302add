"""The table of figures: one column a plan, with nearest-bay first."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTableWidgetItem

from scload_core.evaluation import Evaluation
from scload_core.model import Problem
from scload_core.result import Result
from scload_gui.base import wording
from scload_gui.base.theme import Tone
from scload_gui.controls.table import Table, cell
from scload_gui.planning.advanced_page import engine_names
from scload_gui.planning.differences import differences
from scload_gui.planning.labels import plan_name

_GUTTER_PX = 20


class _Measure(NamedTuple):
    name: str
    of: Callable[[Evaluation], float]
    written: Callable[[float], str] = "{:,}".format


class FigureTable(Table):
    """Each percentage is against nearest-bay on the plan's own data, so it is always fair."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(self.tr("Plans side by side"))
        self.setSelectionBehavior(Table.SelectionBehavior.SelectColumns)
        self.setSelectionMode(Table.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(Table.ScrollMode.ScrollPerPixel)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.horizontalHeader().setMaximumSectionSize(self.fontMetrics().averageCharWidth() * 40)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)

    def show_plans(self, plans: Sequence[Result], current: Result | None, now: Problem) -> None:
        """Column n + 1 is `plans[n]`; the yardstick's column is that of the first plan."""
        measures = self._measures(plans)
        facts = [self.tr("Proof"), self.tr("Minimised"), self.tr("Engine"), self.tr("Made from")]
        self.setRowCount(len(measures) + len(facts))
        self.setVerticalHeaderLabels([measure.name for measure in measures] + facts)
        in_use = self.tr("{name} (in use)")
        names = (
            in_use.format(name=plan_name(plan)) if plan is current else plan_name(plan)
            for plan in plans
        )
        self.set_headings([self.tr("Nearest-bay"), *names])
        yardstick = [cell(m.written(m.of(plans[0].nearest_evaluation))) for m in measures]
        self._set_column(0, [*yardstick, cell(""), cell(""), cell(""), self._data(plans[0], now)])
        for column, plan in enumerate(plans, start=1):
            rivals = [other for other in plans if other.problem == plan.problem]
            figures = [self._figure(measure, plan, rivals) for measure in measures]
            self._set_column(column, [*figures, *self._origin(plan), self._data(plan, now)])
        for column in range(self.columnCount()):
            self.resizeColumnToContents(column)
            self.setColumnWidth(column, self.columnWidth(column) + _GUTTER_PX)

    def _measures(self, plans: Sequence[Result]) -> list[_Measure]:
        measures = [
            _Measure(self.tr("Travel"), lambda e: e.travel_m, wording.metres),
            _Measure(self.tr("Changes of bay"), lambda e: e.setups),
        ]
        if any(plan.problem.yard.containers for plan in plans):
            measures.append(_Measure(self.tr("Rehandles"), lambda e: e.rehandles))
            if any(plan.problem.schedule.loads for plan in plans):
                measures.append(_Measure(self.tr("Weight inversions"), lambda e: e.inversions))
        return [
            *measures,
            _Measure(self.tr("Cost in carrier time"), lambda e: e.cost_s, wording.duration),
            _Measure(self.tr("Cranes wait"), _crane_wait_s, wording.duration),
            _Measure(self.tr("Loading takes"), lambda e: e.finish_s, wording.duration),
        ]

    def _figure(self, measure: _Measure, plan: Result, rivals: list[Result]) -> QTableWidgetItem:
        """Bold if no plan for the same data does better, and some plan does worse."""
        value, yardstick = measure.of(plan.evaluation), measure.of(plan.nearest_evaluation)
        text = measure.written(value)
        if yardstick and abs(share := value / yardstick - 1) >= 0.0005:
            text += f"  ({'+' if share > 0 else '−'}{wording.percent(abs(share))})"
        item = cell(text)
        values = [measure.of(rival.evaluation) for rival in rivals]
        if value == min(values) < max(values):
            font = self.font()
            font.setBold(True)
            item.setFont(font)
        return item

    def _origin(self, plan: Result) -> list[QTableWidgetItem]:
        by_travel = plan.settings.objective_for(plan.problem) == "travel"
        engine = engine_names()[plan.settings.engine]
        return [
            cell(wording.proof(plan)),
            cell(self.tr("Travel") if by_travel else self.tr("Cost in carrier time")),
            cell(f"{engine}, {wording.duration(plan.search_s)}"),
        ]

    def _data(self, plan: Result, now: Problem) -> QTableWidgetItem:
        if parts := differences(plan.problem, now):
            text = self.tr("Other data: {parts}").format(parts=parts)
            return cell(text, tone=Tone.WARNING, tip=text)
        return cell(self.tr("The present data"))

    def _set_column(self, column: int, cells: Sequence[QTableWidgetItem]) -> None:
        for row, item in enumerate(cells):
            self.setItem(row, column, item)


def _crane_wait_s(evaluation: Evaluation) -> float:
    return sum(move.crane_wait_s for move in evaluation.moves)
