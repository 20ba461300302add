"""The plan in one line."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout

from scload_core.reports import bounds, minimises_travel, yardstick_note
from scload_core.result import Result
from scload_core.search import Generation
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.base.document_view import DocumentView
from scload_gui.controls.labels import plain_label, plain_tip, quiet_label
from scload_gui.planning.planner import Phase, Planner


class ResultStrip(DocumentView):
    shows_yardstick = True

    def __init__(self, document: Document, planner: Planner) -> None:
        super().__init__(document)
        self._planner = planner
        self.headline = plain_label(scale=1.12, bold=True)
        self.headline.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.figures = quiet_label()
        self.figures.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.figures.setWordWrap(False)
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 2, 4, 2)
        row.addWidget(self.headline, 1)
        row.addWidget(self.figures)
        planner.progressed.connect(self._show_best)
        planner.phase_changed.connect(self._show_headline)

    def show_project(self) -> None:
        result = self.document.result
        self._show_headline()
        self.figures.setText("  ·  ".join(self._figures(result) if result else self._job()))
        self.headline.setToolTip(plain_tip(self._explanation(result)) if result else "")

    def _show_headline(self) -> None:
        if result := self.document.result:
            self.headline.setText(wording.headline(result))
        elif self._planner.phase is not Phase.STOPPING:
            searching = self._planner.running
            self.headline.setText(self.tr("Searching…") if searching else self.tr("No plan yet"))

    def _show_best(self, generations: list[Generation]) -> None:
        """Only for a first plan: later, the headline belongs to the plan that the views show."""
        latest = generations[-1]
        if self.document.result is None and (text := self._best(latest)):
            self.headline.setText(self.tr("Best so far: {figures}").format(figures=text))

    def _best(self, latest: Generation) -> str:
        """Figures of a real plan. The balanced cost is a sum of prices, so it is never a time."""
        problem, parts = self.document.problem, []
        if latest.unit == "m" and latest.best < latest.nearest:
            return self.tr("{metres}, {share} less than {yardstick}").format(
                metres=wording.metres(latest.best),
                share=wording.percent(1 - latest.best / latest.nearest),
                yardstick=wording.yardstick_name(problem),
            )
        if latest.unit == "s" and latest.finish_s is not None:
            parts.append(self.tr("loaded in {time}").format(time=wording.duration(latest.finish_s)))
            if problem.yard.containers and latest.rehandles is not None:
                parts.append(self.tr("rehandles: {count}").format(count=f"{latest.rehandles:,}"))
            if latest.travel_m is not None:
                text = self.tr("{metres} driven")
                parts.append(text.format(metres=wording.metres(latest.travel_m)))
        return " · ".join(parts)

    def _job(self) -> list[str]:
        problem = self.document.problem
        return [
            self.tr("To load: {count}").format(count=f"{problem.open_demand().total():,}"),
            self.tr("In the yard: {count}").format(count=f"{problem.yard.totals().total():,}"),
        ]

    def _figures(self, result: Result) -> list[str]:
        """What the headline leaves out."""
        evaluation, problem, figures = result.evaluation, result.problem, []
        by_travel = minimises_travel(result)
        if problem.yard.containers and by_travel:
            figures.append(self.tr("Rehandles: {count}").format(count=f"{evaluation.rehandles:,}"))
        if problem.yard.containers and problem.schedule.loads:
            figures.append(
                self.tr("Inversions: {count}").format(count=f"{evaluation.inversions:,}")
            )
        if by_travel:
            time = wording.duration(evaluation.finish_s)
            figures.append(self.tr("Loading: {time}").format(time=time))
        elif result.finish_bound_s:
            time = wording.duration(result.finish_bound_s // 60 * 60)
            figures.append(self.tr("Loading takes at least {time}").format(time=time))
        return [*figures, self.tr("Revision {number}").format(number=result.label)]

    def _explanation(self, result: Result) -> str:
        lines = [yardstick_note(result.problem), *bounds(result), *result.notes]
        if result.problem.done:
            lines.append(self.tr("Both include the done moves, so only the rest shows a saving."))
        return "\n".join(map(wording.translated, lines))
