"""The plan in one line."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout

from scload_core.result import Result
from scload_core.search import Generation
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.base.document_view import DocumentView
from scload_gui.controls.labels import plain_label, quiet_label
from scload_gui.planning.planner import Phase, Planner


class ResultStrip(DocumentView):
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
        self.headline.setToolTip(self._explanation(result) if result else "")

    def _show_headline(self) -> None:
        if result := self.document.result:
            self.headline.setText(wording.headline(result))
        elif self._planner.phase is not Phase.STOPPING:
            searching = self._planner.running
            self.headline.setText(self.tr("Searching…") if searching else self.tr("No plan yet"))

    def _show_best(self, generations: list[Generation]) -> None:
        """Only for a first plan: later, the headline belongs to the plan that the views show."""
        latest = generations[-1]
        if self.document.result or latest.best >= latest.nearest:
            return
        if latest.unit == "m":
            text = self.tr("Best so far: {metres}, {share} less than nearest-bay")
        else:
            text = self.tr("Best so far: {share} less carrier time than nearest-bay")
        share = wording.percent(1 - latest.best / latest.nearest)
        self.headline.setText(text.format(metres=wording.metres(latest.best), share=share))

    def _job(self) -> list[str]:
        problem = self.document.problem
        return [
            self.tr("To load: {count}").format(count=f"{problem.open_demand().total():,}"),
            self.tr("In the yard: {count}").format(count=f"{problem.yard.totals().total():,}"),
        ]

    def _figures(self, result: Result) -> list[str]:
        evaluation, problem, figures = result.evaluation, result.problem, []
        if problem.yard.containers:
            figures.append(self.tr("Rehandles: {count}").format(count=evaluation.rehandles))
            if problem.schedule.loads:
                figures.append(self.tr("Inversions: {count}").format(count=evaluation.inversions))
        time = wording.duration(evaluation.finish_s)
        return [*figures, self.tr("Loading: {time}").format(time=time)]

    def _explanation(self, result: Result) -> str:
        text = self.tr(
            "The distance that all carriers drive in revision {number}.\n"
            "Nearest-bay always drives to the nearest bay that has the group: {metres}."
        )
        yardstick = wording.metres(result.nearest_evaluation.travel_m)
        lines = [text.format(number=result.revision, metres=yardstick)]
        if result.problem.done:
            lines.append(self.tr("Both include the done moves, so only the rest shows a saving."))
        return "\n".join(lines)
