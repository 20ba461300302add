"""Where a crane's carrier starts and finishes."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QDialog, QFormLayout, QWidget

from scload_core.model import Crane, Problem, YardBay
from scload_gui.controls.bay_field import BayField
from scload_gui.controls.dialogs import ok_or_cancel

_AT_PICK, _IN_BAY, _BACK = range(3)


class PositionsDialog(QDialog):
    def __init__(self, problem: Problem, crane: Crane, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Start and finish of {crane}").format(crane=crane.name))
        self._start_is_fixed = bool(problem.done_by_crane[crane.name])
        self._crane = crane
        self.start_kind, self.finish_kind = QComboBox(), QComboBox()
        self.start_kind.addItem(self.tr("At its first pick"))
        self.finish_kind.addItem(self.tr("At its last pick"))
        if problem.layout.blocks:
            self.start_kind.addItem(self.tr("In this block and bay:"))
            self.finish_kind.addItems(
                [self.tr("In this block and bay:"), self.tr("Back at its start")]
            )
            self.start_kind.setCurrentIndex(_IN_BAY if crane.start else _AT_PICK)
            if crane.finish:
                self.finish_kind.setCurrentIndex(_BACK if crane.finish == crane.start else _IN_BAY)
        self.start_kind.setEnabled(not self._start_is_fixed)
        self.start_bay = BayField(self.tr("Start"), problem.layout, crane.start)
        self.finish_bay = BayField(self.tr("Final position"), problem.layout, crane.finish)
        self.for_all = QCheckBox(self.tr("The same for &all cranes"))
        self.start_kind.currentIndexChanged.connect(self._follow_start)
        self.finish_kind.currentIndexChanged.connect(self._follow_finish)
        form = QFormLayout(self)
        form.addRow(self.tr("The carrier &starts"), self.start_kind)
        form.addRow("", self.start_bay)
        form.addRow(self.tr("It &finishes"), self.finish_kind)
        form.addRow("", self.finish_bay)
        form.addRow("", self.for_all)
        form.addRow(ok_or_cancel(self))
        self._enable_bays()

    def start(self) -> YardBay | None:
        if self._start_is_fixed:
            return self._crane.start
        return self.start_bay.bay if self.start_kind.currentIndex() == _IN_BAY else None

    def finish(self) -> YardBay | None:
        return (None, self.finish_bay.bay, self.start())[self.finish_kind.currentIndex()]

    def _follow_start(self) -> None:
        if self.start() is None and self.finish_kind.currentIndex() == _BACK:
            self.finish_kind.setCurrentIndex(_AT_PICK)
        self._enable_bays()

    def _follow_finish(self) -> None:
        """Only a carrier with a start can go back to it."""
        if self.start() is None and self.finish_kind.currentIndex() == _BACK:
            (self.finish_kind if self._start_is_fixed else self.start_kind).setCurrentIndex(_IN_BAY)
        self._enable_bays()

    def _enable_bays(self) -> None:
        self.start_bay.setEnabled(self.start() is not None and not self._start_is_fixed)
        self.finish_bay.setEnabled(self.finish_kind.currentIndex() == _IN_BAY)
