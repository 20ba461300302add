"""The import dialog: the planner checks the guesses, corrects them and may keep them."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from scload_core.errors import InputError
from scload_core.formats.tables import (
    AmbiguousError,
    Choices,
    Reading,
    Source,
    load_profile,
    profile_names,
    save_profile,
)
from scload_gui.controls.dialogs import ask_name, ok_or_cancel
from scload_gui.files.importing.options import Options
from scload_gui.files.importing.outcome import Outcome
from scload_gui.files.importing.preview import Chooser, Preview
from scload_gui.files.importing.reader import Reader

_SIZE = 1180, 640


class ImportDialog(QDialog):
    """Starts from a reading that was wholly guessed, or from `profile` if one is given."""

    def __init__(
        self, parent: QWidget, source: Source, reading: Reading, *, profile: str | None = None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Import {name}").format(name=source.name))
        self.reading, self._choices = reading, Choices()
        self.reader = Reader(self, source)
        self.profiles, self.save_button = Chooser(), QPushButton(self.tr("S&ave as Profile…"))
        self.options, self.preview, self.outcome = Options(), Preview(), Outcome()
        buttons = ok_or_cancel(self)
        self.import_button = buttons.button(QDialogButtonBox.StandardButton.Ok)
        self.import_button.setText(self.tr("&Import"))
        self.save_button.setAutoDefault(False)
        self._list_profiles(profile)
        self._show(reading)
        self._lay_out(buttons)

        self.reader.read.connect(self._show)
        self.options.chosen.connect(self._choose)
        self.preview.role_chosen.connect(self._assign)
        self.profiles.activated.connect(self._use_profile)
        self.save_button.clicked.connect(self._save_profile)
        if profile:
            self._use_profile()
        elif isinstance(reading.error, AmbiguousError):
            self.options.choosers.get(
                reading.error.choice, self.options.choosers["form"]
            ).setFocus()
        else:
            self.import_button.setFocus()

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        side = QScrollArea(widgetResizable=True)
        side.setFrameShape(QFrame.Shape.NoFrame)
        side.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        side.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        side.setWidget(self.options)
        bar = side.verticalScrollBar().sizeHint().width()
        side.setFixedWidth(self.options.minimumSizeHint().width() + bar)
        right = QVBoxLayout()
        right.addWidget(self.preview, 1)
        right.addWidget(self.outcome)
        middle = QHBoxLayout()
        middle.addWidget(side)
        middle.addLayout(right, 1)
        label = QLabel(self.tr("&Profile"))
        label.setBuddy(self.profiles)
        foot = QHBoxLayout()
        for widget in (label, self.profiles, self.save_button):
            foot.addWidget(widget)
        foot.addWidget(buttons, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(middle, 1)
        layout.addLayout(foot)
        room = self.screen().availableSize()
        self.resize(min(_SIZE[0], room.width() - 30), min(_SIZE[1], room.height() - 50))

    def _show(self, reading: Reading) -> None:
        self.reading = reading
        self.options.show_reading(reading)
        self.preview.show_reading(reading)
        self.outcome.show_reading(reading)
        self._enable(reading.imported is not None)

    def _enable(self, ready: bool) -> None:
        self.import_button.setEnabled(ready)
        self.save_button.setEnabled(ready)

    def _read(self, choices: Choices) -> None:
        self._choices = choices
        self._enable(False)
        self.outcome.show_busy()
        self.reader.request(replace(choices, blocks=self.reading.choices.blocks))

    def _choose(self, choice: str, value: Any) -> None:
        self._read(self._choices.with_choice(choice, value, self.reading.choices))

    def _assign(self, heading: str, role: str) -> None:
        self._read(self._choices.with_role(heading, role, self.reading.choices))

    def _list_profiles(self, current: str | None) -> None:
        self.profiles.clear()
        self.profiles.addItem(self.tr("(none: guess)"), "")
        for name in profile_names():
            self.profiles.addItem(name, name)
        self.profiles.setCurrentIndex(max(self.profiles.findData(current), 0))

    def _use_profile(self) -> None:
        name = self.profiles.currentData()
        try:
            self._read(load_profile(name) if name else Choices())
        except InputError as error:
            self.outcome.show_error(self.tr("The profile cannot be used."), error)

    def _save_profile(self) -> None:
        label = self.tr("Name, such as that of the report which this file comes from:")
        name = ask_name(self, self.tr("Save as Profile"), label, self.profiles.currentData())
        if not name:
            return
        # The next export may well come in another encoding, or on a sheet of another name.
        kept = replace(
            self.reading.choices, encoding=self._choices.encoding, sheet=self._choices.sheet
        )
        try:
            save_profile(name, kept)
        except InputError as error:
            self.outcome.show_error(self.tr("The profile was not saved."), error)
        else:
            self._list_profiles(name)
