"""The choices that turn a stowage message into a work schedule."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QRadioButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from scload_core.formats import Imported, Stowage
from scload_core.intake import MAX_CRANES, usual_cranes
from scload_core.model import Problem
from scload_gui.controls.dialogs import ok_or_cancel
from scload_gui.controls.labels import plain_label, quiet_label


class LoadOptions(NamedTuple):
    """What a message or a list of cells leaves to choose. `ports` and `usual_port` go by vessel."""

    source: str
    about: str
    ports: Mapping[str, Counter[str]]
    usual_port: Mapping[str, str]
    names_containers: bool

    @classmethod
    def of_message(cls, stowage: Stowage) -> "LoadOptions":
        """Slow for a large message."""
        vessels, last = stowage.vessels or ("",), stowage.messages[-1]
        about = (last.kind, last.vessel, last.voyage) if len(vessels) == 1 else (last.kind,)
        return cls(
            stowage.source,
            " · ".join(filter(None, about)),
            {vessel: stowage.ports(vessel) for vessel in vessels},
            {vessel: stowage.departure_port(vessel) for vessel in vessels},
            stowage.names_containers,
        )

    @classmethod
    def of_table(cls, table: Imported) -> "LoadOptions":
        ports = {"": Counter({"": len(table.stowage)})}
        named = any(entry.container for entry in table.stowage)
        return cls(table.source, table.vessel, ports, {"": ""}, named)


class StowageDialog(QDialog):
    """Shows only the choices that are left. `proposes` is off if the cranes' work is known."""

    def __init__(
        self, parent: QWidget, offer: LoadOptions, problem: Problem, *, proposes: bool
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Containers to Load"))
        self.setMinimumWidth(440)
        self._offer, self._ports = offer, offer.ports
        self._known_cranes = sum(bool(crane.steps) for crane in problem.schedule.cranes)
        self.vessel, self.port = QComboBox(), QComboBox()
        self.cranes = QSpinBox(minimum=1, maximum=MAX_CRANES)
        self.any_of_group = QRadioButton(
            self.tr("&Any container of the cell's group (less travel)")
        )
        self.keep_named = QRadioButton(self.tr("The container that the message &names"))
        self.keep_schedule = QCheckBox(
            self.tr("&Keep the present work schedule; take only ports and weights")
        )
        (self.keep_named if problem.restrictions.keep_named else self.any_of_group).setChecked(True)
        self._buttons = ok_or_cancel(self)
        self._lay_out(proposes)
        self.vessel.addItems(list(offer.ports))
        self._list_ports()
        self.vessel.currentIndexChanged.connect(self._list_ports)
        self.port.currentIndexChanged.connect(self._follow_port)
        for control in (self.cranes, self.any_of_group, self.keep_named):
            self.keep_schedule.toggled.connect(control.setDisabled)

    def _lay_out(self, proposes: bool) -> None:
        named = QVBoxLayout()
        named.addWidget(self.any_of_group)
        named.addWidget(self.keep_named)
        hint = quiet_label(
            self.tr(
                "Each crane gets adjoining bays, hold before deck and bottom before top. "
                "You can edit the schedule afterwards."
            )
        )
        form = QFormLayout(self)
        form.addRow(plain_label(self._offer.source, bold=True))
        form.addRow(plain_label(self._offer.about))
        form.addRow(self.tr("&Vessel:"), self.vessel)
        form.addRow(self.tr("Load &port:"), self.port)
        form.addRow(self.tr("Quay &cranes:"), self.cranes)
        form.addRow(self.tr("Each cell gets:"), named)
        form.addRow(self.keep_schedule)
        form.addRow(hint)
        form.addRow(self._buttons)
        form.setRowVisible(self.vessel, len(self._ports) > 1)
        form.setRowVisible(self.port, any(map(any, self._ports.values())))
        form.setRowVisible(self.cranes, proposes)
        form.setRowVisible(named, proposes and self._offer.names_containers)
        form.setRowVisible(self.keep_schedule, proposes and bool(self._known_cranes))
        form.setRowVisible(hint, proposes)

    def _list_ports(self) -> None:
        vessel = self.vessel.currentText()
        self.port.clear()
        for port, count in self._ports[vessel].most_common():
            text = self.tr("{port}: {count:,} containers")
            self.port.addItem(text.format(port=port or self.tr("Not named"), count=count), port)
        self.port.setCurrentIndex(max(0, self.port.findData(self._offer.usual_port[vessel])))
        self._follow_port()

    def _follow_port(self) -> None:
        count = self._ports[self.vessel.currentText()][self.port.currentData()]
        self.cranes.setValue(self._known_cranes or usual_cranes(count))
        self._buttons.button(QDialogButtonBox.StandardButton.Ok).setEnabled(count > 0)
