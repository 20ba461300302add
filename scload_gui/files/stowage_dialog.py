"""The choices that turn a stowage message into a work schedule."""

from collections import Counter
from collections.abc import Sequence

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from scload_core.formats import ALL_TERMINALS, Imported
from scload_core.intake import finishes_with, usual_cranes
from scload_core.project import Project
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label, quiet_label
from scload_gui.files.load_options import CallOptions, Choice, LoadOptions
from scload_gui.planning.crane_count import CraneCount


class StowageDialog(QDialog):
    """Shows only the choices that are left. `proposes` is off if the cranes' work is known.

    `beside` are the other files of the drop, whose discharges take the cranes' time too.
    """

    def __init__(
        self,
        parent: QWidget,
        offer: LoadOptions,
        project: Project,
        beside: Sequence[Imported] = (),
        *,
        proposes: bool,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Containers to Load"))
        self.setMinimumWidth(480)
        self._offer, self._project, self._beside = offer, project, tuple(beside)
        self._may_propose, problem = proposes, project.problem
        self._known_cranes = sum(bool(crane.steps) for crane in problem.schedule.cranes)
        self.call, self.port, self.terminal = QComboBox(), QComboBox(), QComboBox()
        self.cranes = CraneCount()
        self.any_of_group = QRadioButton(self.tr("&Any container that suits it (less travel)"))
        self.keep_named = QRadioButton(self.tr("The container that the message &names"))
        self.keep_schedule = QCheckBox(
            self.tr("&Keep the present work schedule; take only the containers' details")
        )
        (self.keep_named if problem.restrictions.keep_named else self.any_of_group).setChecked(True)
        self._buttons, self._named = ok_or_cancel(self), QVBoxLayout()
        self._hint, self._form = quiet_label(), QFormLayout(self)
        self._lay_out()
        self.call.addItems([" · ".join(filter(None, call)) for call in offer.calls])
        self._list_ports()
        self.call.activated.connect(self._list_ports)
        self.port.currentIndexChanged.connect(self._list_terminals)
        self.terminal.currentIndexChanged.connect(self._follow_choice)
        for control in (self.cranes, self.any_of_group, self.keep_named):
            self.keep_schedule.toggled.connect(control.setDisabled)

    @property
    def choice(self) -> Choice:
        vessel, voyage = list(self._offer.calls)[self.call.currentIndex()]
        return Choice(self.port.currentData(), vessel, voyage, self.terminal.currentData())

    @property
    def proposes(self) -> bool:
        """Whether the chosen port has loads to share among cranes."""
        return self._may_propose and self._options.ports[self.port.currentData()] > 0

    @property
    def _options(self) -> CallOptions:
        return list(self._offer.calls.values())[self.call.currentIndex()]

    def _lay_out(self) -> None:
        self._named.addWidget(self.any_of_group)
        self._named.addWidget(self.keep_named)
        form = self._form
        form.addRow(plain_label(self._offer.source, bold=True))
        form.addRow(plain_label(self._offer.about))
        form.addRow(self.tr("&Vessel and voyage:"), self.call)
        form.addRow(self.tr("Your &port:"), self.port)
        form.addRow(self.tr("Your &terminal:"), self.terminal)
        form.addRow(self.tr("Quay &cranes:"), self.cranes)
        form.addRow(self.tr("Each cell gets:"), self._named)
        form.addRow(self.keep_schedule)
        form.addRow(self._hint)
        form.addRow(self._buttons)
        form.setRowVisible(self.call, len(self._offer.calls) > 1)

    def _list_ports(self) -> None:
        options = self._options
        self.port.blockSignals(True)
        self.port.clear()
        for port, count in options.ports.most_common():
            text = self.tr("{port}: {count:,} containers to load")
            text = text if count else self.tr("{port}: the ship's arrival, nothing to load")
            self.port.addItem(text.format(port=port or self.tr("Not named"), count=count), port)
        self.port.setCurrentIndex(max(0, self.port.findData(options.usual_port)))
        self.port.blockSignals(False)
        self._form.setRowVisible(self.port, any(options.ports))
        self._list_terminals()

    def _list_terminals(self) -> None:
        terminals = self._options.terminals.get(self.port.currentData()) or Counter[str]()
        self.terminal.blockSignals(True)
        self.terminal.clear()
        if len(terminals) > 1:
            text = self.tr("{port}: {count:,} containers to load")
            for terminal, count in terminals.items():
                self.terminal.addItem(text.format(port=terminal, count=count), terminal)
            self.terminal.addItem(self.tr("All of them"), ALL_TERMINALS)
        self.terminal.blockSignals(False)
        self._form.setRowVisible(self.terminal, len(terminals) > 1)
        self._follow_choice()

    def _follow_choice(self) -> None:
        form, proposes, choice = self._form, self.proposes, self.choice
        count = self._options.ports[self.port.currentData()]
        form.setRowVisible(self.cranes, proposes)
        form.setRowVisible(self._named, proposes and self._offer.names_containers)
        form.setRowVisible(self.keep_schedule, proposes and bool(self._known_cranes))
        form.setRowVisible(self._hint, proposes or not count)
        self._hint.setText(self._explanation())
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(self.port.count() > 0)
        if proposes:
            project, beside, read = self._project, self._beside, self._offer.read
            discharges = sum(len(item.discharges) for item in beside)
            self.cranes.setValue(self._known_cranes or usual_cranes(count + discharges))
            self.cranes.show_finishes(lambda: finishes_with(project, [*beside, read(choice)]))
        self.adjustSize()

    def _explanation(self) -> str:
        if not self.proposes:
            return self.tr("scload takes from it what is discharged here and what stays aboard.")
        cranes = self.tr(
            "scload shares the hatches so that the call ends soonest. "
            "You can change that in the Cranes tab."
        )
        special = self.tr("Dangerous, oversize and bundled cargo keeps its cell either way.")
        return f"{special} {cranes}" if self._offer.names_containers else cranes
