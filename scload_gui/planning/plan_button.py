"""The one button that plans, and stops."""

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QPushButton

from scload_gui.base import theme
from scload_gui.planning.planner import Planner

_LOOK = """
QPushButton {{ background: {fill}; color: white; font-weight: bold; padding: 3px 14px;
               min-width: 56px; border: 2px solid {fill}; border-radius: 4px }}
QPushButton:hover, QPushButton:pressed {{ background: {hover} }}
QPushButton:focus {{ border-color: palette(text) }}
QPushButton:disabled {{ background: palette(mid); border-color: palette(mid) }}
"""


class PlanButton(QPushButton):
    """Shows whichever of `plan_action` and `stop_action` applies."""

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner = planner
        self.plan_action = QAction(self.tr("&Plan"), self)
        self.plan_action.setShortcuts([QKeySequence("F5"), QKeySequence("Ctrl+Return")])
        self.plan_action.setToolTip(
            self.tr("Make a plan, or repair the one that is being worked (F5)")
        )
        self.plan_action.triggered.connect(planner.plan)
        self.stop_action = QAction(self.tr("&Stop"), self)
        self.stop_action.setShortcut(QKeySequence("Shift+F5"))
        self.stop_action.setToolTip(self.tr("Stop and keep the best plan so far (Shift+F5)"))
        self.stop_action.triggered.connect(planner.stop)
        self.clicked.connect(self._trigger)
        self.plan_action.enabledChanged.connect(self._refresh)
        planner.phase_changed.connect(self._refresh)
        self._refresh()

    @property
    def _action(self) -> QAction:
        return self.stop_action if self._planner.running else self.plan_action

    def _trigger(self) -> None:
        self._action.trigger()

    def _refresh(self) -> None:
        running = self._planner.running
        self.stop_action.setEnabled(running)
        self.setEnabled(self._action.isEnabled())
        self.setText(self.tr("Stop") if running else self.tr("Plan"))
        self.setToolTip(self._action.toolTip())
        self.setIcon(theme.icon("stop" if running else "plan"))
        fill, hover = ("#c02f37", "#a1242b") if running else ("#1f66c1", "#18539f")
        self.setStyleSheet(_LOOK.format(fill=fill, hover=hover))
