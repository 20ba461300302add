"""The row above the views: missing input, faults, an outdated plan, or the result."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QVBoxLayout

from scload_core.editing import is_under_way
from scload_core.intake import unmatched_groups
from scload_core.model import Problem
from scload_core.rules import Fault, UndecidedCargo
from scload_gui.base import wording
from scload_gui.base.document import Document
from scload_gui.base.document_view import DocumentView
from scload_gui.base.theme import Tone
from scload_gui.controls.actions import action
from scload_gui.controls.banner import Banner
from scload_gui.controls.dialogs import show_faults
from scload_gui.planning.planner import Planner
from scload_gui.shell.cargo_notice import CargoNotice
from scload_gui.shell.changes import ChangesNotice
from scload_gui.shell.remedies import Remedies
from scload_gui.shell.result_strip import ResultStrip
from scload_gui.shell.special_cargo import SpecialCargoQuestion


class Notices(DocumentView):
    """Shows one of its rows at a time, so that the views beneath do not move.

    The exceptions are `changes` and `cargo`, which stay as long as the plan that they are about.
    """

    def __init__(
        self, document: Document, planner: Planner, open_files: QAction, map_groups: QAction
    ) -> None:
        super().__init__(document)
        self._planner = planner
        self._checked: Problem | None = None
        self._faults: list[Fault] = []
        self.strip = ResultStrip(document, planner)
        self.remedies = Remedies(document, self)
        self.cargo = CargoNotice(document)
        self._question = SpecialCargoQuestion(document, self)
        planner.questions.append(self._question.ask)
        self.decide = action(self, self.tr("Decide…"), self._question.ask)
        self.list_faults = action(self, self.tr("Show All…"), self._list_faults)
        self.map_groups = action(self, self.tr("Map Groups…"), map_groups.trigger)
        self.plan_again = action(self, self.tr("Plan Again"), planner.replan)
        self.repair = action(self, self.tr("Repair"), planner.repair)
        self.repair.setToolTip(self.tr("Mend the plan with as few changes as can be"))
        self.full_replan = action(self, self.tr("Full Replan"), planner.replan)
        self.full_replan.setToolTip(self.tr("Plan all open moves afresh. Any of them may change"))
        self.changes = ChangesNotice(document, planner)
        self.open_files = action(self, self.tr("Open Files…"), open_files.trigger)
        self.missing = Banner(Tone.NOTE, [self.open_files])
        self.faults = Banner(
            Tone.FAULT, [self.decide, self.list_faults, self.map_groups, *self.remedies.actions]
        )
        self.out_of_date = Banner(Tone.WARNING, [self.plan_again, self.repair, self.full_replan])
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for row in (
            self.missing,
            self.faults,
            self.out_of_date,
            self.strip,
            self.changes,
            self.cargo,
        ):
            column.addWidget(row)
        self.strip.setMinimumHeight(self.out_of_date.minimumSizeHint().height())
        planner.phase_changed.connect(self._offer_plan)
        document.handed_out.connect(self.show_project)

    def show_project(self) -> None:
        problem = self.document.problem
        missing = self._missing(problem)
        if problem is not self._checked:
            self._checked, self._faults = problem, [] if missing else self.document.faults
            self.remedies.offer_for(self._faults)
            self.decide.setEnabled(any(isinstance(f, UndecidedCargo) for f in self._faults))
            self.list_faults.setEnabled(len(self._faults) > 1)
            unmatched = unmatched_groups(problem) if self._faults else []
            self.map_groups.setEnabled(any(u.in_schedule or u.suggestion for u in unmatched))
        self.missing.say(missing)
        self.faults.say(self._first_fault())
        staleness = "" if missing or self._faults else self._staleness()
        under_way = is_under_way(self.document.project)
        self.plan_again.setEnabled(not under_way)
        self.full_replan.setEnabled(under_way)
        self.repair.setEnabled(bool(staleness))
        self.out_of_date.say(staleness)
        self.strip.setVisible(not (missing or self._faults or staleness))
        self.cargo.refresh()
        self._offer_plan()

    def _missing(self, problem: Problem) -> str:
        has_yard = problem.yard.bays or problem.done
        has_steps = any(crane.steps for crane in problem.schedule.cranes)
        if has_yard and has_steps:
            return ""
        if has_yard:
            return self.tr(
                "The work schedule is missing. Drop a schedule, a load list or a stowage message "
                "on the window, or add steps on the left."
            )
        if has_steps:
            return self.tr(
                "The yard is missing. Drop a yard file on the window, or enter stock under Yard."
            )
        return self.tr(
            "The yard and the work schedule are missing. Drop their files on the window, "
            "or enter stock under Yard and add steps on the left."
        )

    def _staleness(self) -> str:
        result = self.document.result
        if not (result and (parts := wording.differences(result.problem, self.document.problem))):
            return ""
        text = self.tr("Revision {label} is out of date. Changed since it was made: {parts}.")
        return text.format(label=result.label, parts=parts)

    def _first_fault(self) -> str:
        if not self._faults:
            return ""
        if len(self._faults) > 1:
            text = self.tr("Cannot plan yet ({count} causes). {first}.")
        else:
            text = self.tr("Cannot plan yet. {first}.")
        return text.format(
            count=len(self._faults), first=wording.translated(self._faults[0].explanation)
        )

    def _list_faults(self) -> None:
        show_faults(self, self.tr("Cannot plan yet"), [fault.explanation for fault in self._faults])

    def _offer_plan(self) -> None:
        for command, button in self.out_of_date.buttons.items():
            button.setEnabled(command.isEnabled() and not self._planner.is_searching)
