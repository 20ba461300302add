"""The light and dark looks, and the colours that mean the same in every view.

The colours follow the application's palette, so ask for them when painting or refreshing.
"""

from enum import Enum
from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPalette, QPen
from PySide6.QtWidgets import QApplication

from scload_core.model import Problem
from scload_gui.base.preferences import preferences
from scload_gui.base.resources import RESOURCES

THEMES = ("system", "light", "dark")
_THEME_KEY = "window/theme"
_Role = QPalette.ColorRole

# Every pair of colours here is (light, dark).
_PALETTE = {
    _Role.Window: ("#f3f4f6", "#2a2e34"),
    _Role.WindowText: ("#1c2128", "#e6e8eb"),
    _Role.Base: ("#ffffff", "#191b1e"),
    _Role.AlternateBase: ("#f6f7f9", "#212327"),
    _Role.Text: ("#1c2128", "#e6e8eb"),
    _Role.PlaceholderText: ("#626b77", "#adb4be"),
    _Role.Button: ("#f7f8fa", "#2b2f35"),
    _Role.ButtonText: ("#1c2128", "#e6e8eb"),
    _Role.BrightText: ("#ffffff", "#ffffff"),
    _Role.ToolTipBase: ("#ffffff", "#33373d"),
    _Role.ToolTipText: ("#1c2128", "#e6e8eb"),
    _Role.Highlight: ("#1f66c1", "#2f72c9"),
    _Role.Accent: ("#1f66c1", "#2f72c9"),
    _Role.HighlightedText: ("#ffffff", "#ffffff"),
    _Role.Link: ("#1a5cb0", "#7db4f7"),
    _Role.LinkVisited: ("#6b46b0", "#bba1f0"),
    _Role.Light: ("#ffffff", "#4a4f57"),
    _Role.Midlight: ("#e3e6ea", "#3a3e45"),
    _Role.Mid: ("#c2c7cf", "#565c66"),
    _Role.Dark: ("#98a0ab", "#15171a"),
    _Role.Shadow: ("#5d646e", "#0b0c0e"),
}
_DISABLED_TEXT = ("#9aa1ab", "#6f7681")
# Fusion outlines in a darker shade of the window, so on dark ground these would vanish.
_DARK_EXCEPTIONS = {
    **dict.fromkeys(("QCheckBox", "QRadioButton", "QListWidget"), (_Role.Window, "#b8c0cc")),
    "QMenu": (_Role.Base, "#383d45"),
}
_CRANES = (
    ("#0b63b8", "#62aef5"),
    ("#c8500a", "#ff9b57"),
    ("#0a7d5a", "#45cf9f"),
    ("#a8348c", "#ee8ed5"),
    ("#806600", "#e5cb4d"),
    ("#5b45c2", "#aa9cf7"),
    ("#08798c", "#55d0e3"),
    ("#b3243c", "#ff8593"),
)
# Seven patterns against eight colours, so that no pairing repeats before the 57th crane.
_DASHES = ((), (4, 2), (1, 1.5), (5, 1.5, 1, 1.5), (8, 2.5), (5, 1.5, 1, 1.5, 1, 1.5), (2, 3))
_GROUPS = (
    *("#6aaee8", "#f2a541", "#5cc2a0", "#e583b4", "#e8d955", "#a593e0"),
    *("#ec7d68", "#8fdbe6", "#a3c95a", "#c49a76", "#c9d3f5", "#f7c9c0"),
)
_GOLDEN_TURN = 0.381966


class Tone(Enum):
    """How a text or a mark is meant. Say it in words or by a shape as well."""

    NOTE = ("#1a5cb0", "#7db4f7")
    GOOD = ("#17713f", "#5fcf8e")
    WARNING = ("#8f5a00", "#f0b849")
    FAULT = ("#b8232b", "#ff8a8a")

    @property
    def colour(self) -> QColor:
        """For text and marks."""
        return QColor(self.value[is_dark()])

    @property
    def icon(self) -> QIcon:
        """A sign whose shape tells the tone."""
        return icon(self.name.lower())

    @property
    def wash(self) -> QColor:
        """A faint background on which ordinary text stays legible."""
        colour = self.colour
        colour.setAlpha(30)
        return colour


def install_theme(app: QApplication) -> None:
    """Apply the remembered theme, and keep up with the system's."""
    app.setStyle("Fusion")
    app.styleHints().colorSchemeChanged.connect(_apply_palette)
    choose_theme(chosen_theme())


def chosen_theme() -> str:
    stored = str(preferences().value(_THEME_KEY))
    return stored if stored in THEMES else "system"


def choose_theme(theme: str) -> None:
    """Switch to one of THEMES and remember it."""
    if theme != chosen_theme():
        preferences().setValue(_THEME_KEY, theme)
    # The scheme reaches the title bar where the platform allows; the palette works everywhere.
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    QApplication.styleHints().setColorScheme(schemes.get(theme, Qt.ColorScheme.Unknown))
    _apply_palette()


def _apply_palette() -> None:
    system_is_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    dark = {"light": False, "dark": True}.get(chosen_theme(), system_is_dark)
    palette = QPalette()
    for role, colours in _PALETTE.items():
        palette.setColor(role, QColor(colours[dark]))
    for role in (_Role.WindowText, _Role.Text, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(_DISABLED_TEXT[dark]))
    QApplication.setPalette(palette)
    for widget, (role, colour) in _DARK_EXCEPTIONS.items():
        own = QPalette(palette)
        if dark:
            own.setColor(role, QColor(colour))
        QApplication.setPalette(own, widget)  # type: ignore[arg-type]


def is_dark() -> bool:
    return QApplication.palette().window().color().lightness() < 128


@cache
def icon(name: str) -> QIcon:
    """One of resources/icons, drawn in tones that read on both palettes."""
    return QIcon(str(RESOURCES / "icons" / f"{name}.svg"))


def crane_colour(index: int) -> QColor:
    """The colour of the crane at this index of the schedule."""
    return QColor(_CRANES[index % len(_CRANES)][is_dark()])


def crane_pen(index: int, width: float = 2.0) -> QPen:
    """The crane's colour and dash pattern, `width` pixels wide at any zoom."""
    pen = QPen(crane_colour(index), width)
    pen.setCosmetic(True)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if dashes := _DASHES[index % len(_DASHES)]:
        pen.setDashPattern(dashes)
    return pen


def group_colours(problem: Problem) -> dict[str, QColor]:
    """A fill for each group, by name: the same in light and dark, and legible under black text."""
    groups = sorted({*problem.yard.totals(), *problem.schedule.totals()})
    return {group: _group_colour(index) for index, group in enumerate(groups)}


def _group_colour(index: int) -> QColor:
    if index < len(_GROUPS):
        return QColor(_GROUPS[index])
    return QColor.fromHslF(index * _GOLDEN_TURN % 1, 0.55, (0.64, 0.82, 0.73)[index % 3])
