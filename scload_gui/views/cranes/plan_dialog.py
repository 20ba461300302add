"""How many cranes to plan again."""

from PySide6.QtWidgets import QCheckBox, QDialog, QFormLayout, QWidget

from scload_core.editing import crane_finishes, has_given_times
from scload_core.model import Problem
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label
from scload_gui.planning.crane_count import CraneCount


class PlanCranesDialog(QDialog):
    def __init__(self, problem: Problem, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Plan the cranes again"))
        self._problem = problem
        self.cranes = CraneCount()
        self.cranes.setValue(len(problem.schedule.cranes))
        self.keep_times = QCheckBox(self.tr("&Keep the load list's earliest time for each cell"))
        self.keep_times.setChecked(not has_given_times(problem))
        about = self.tr(
            "The open work is shared and ordered anew, so that the call ends soonest. "
            "Done work and pins stay."
        )
        form = QFormLayout(self)
        form.addRow(plain_label(about))
        form.addRow(self.tr("Quay &cranes:"), self.cranes)
        form.addRow(self.keep_times)
        form.addRow(ok_or_cancel(self))
        form.setRowVisible(self.keep_times, any(x.not_before_s for x in problem.schedule.loads))
        self.keep_times.toggled.connect(self._estimate)
        self._estimate()

    def _estimate(self) -> None:
        problem, keep_times = self._problem, self.keep_times.isChecked()
        self.cranes.show_finishes(lambda: crane_finishes(problem, keep_times=keep_times))
