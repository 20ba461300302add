"""What the planner is doing, for the status bar."""

from PySide6.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QSizePolicy, QWidget

from scload_core.search import Generation
from scload_gui.base import wording
from scload_gui.planning.planner import Phase, Planner

_STEPS = 1000


class Progress(QWidget):
    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        self.label = QLabel()
        self.bar = QProgressBar(textVisible=False)
        self.bar.setAccessibleName(self.tr("Progress of the search"))
        self.bar.setFixedSize(160, 10)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 4, 0)
        row.addWidget(self.label)
        row.addWidget(self.bar)
        planner.phase_changed.connect(self._show_phase)
        planner.progressed.connect(self._show_progress)
        self._show_phase()

    def _show_phase(self) -> None:
        phase = self._planner.phase
        preparing = self.tr("Getting the search ready (slow only the first time)…")
        texts = {
            Phase.WARMING_UP: preparing,
            Phase.PREPARING: preparing,
            Phase.SEARCHING: self.tr("Searching…"),
            Phase.REPAIRING: self.tr("Repairing…"),
            Phase.STOPPING: self.tr("Stopping…"),
        }
        self.label.setText(texts.get(phase, ""))
        self.bar.setRange(0, 0)
        self.bar.setVisible(phase is not Phase.IDLE)

    def _show_progress(self, generations: list[Generation]) -> None:
        if self._planner.phase is Phase.SEARCHING:
            latest = generations[-1]
            text = self.tr("Searching for {time}…")
            self.label.setText(text.format(time=wording.duration(latest.elapsed_s)))
            self.bar.setRange(0, _STEPS)
            # Or the bar would paint at once, and with it a chart that is about to change again.
            self.bar.setUpdatesEnabled(False)
            self.bar.setValue(round(latest.progress * _STEPS))
            self.bar.setUpdatesEnabled(True)
