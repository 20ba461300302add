"""The language of the window and the sheets."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, Qt, QTranslator
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from scload_core.language import use_catalogue
from scload_gui.base.preferences import preferences
from scload_gui.base.resources import LANGUAGES, TRANSLATIONS, catalogue

_KEY = "window/language"
_TRANSLATOR_NAME = "scload language"


def install_language(app: QCoreApplication, language: str | None = None) -> str:
    """Translate all that is made from now on, and return the language.

    It is `language` if given, else the one chosen in the menu, else the system's.
    """
    language = language or chosen_language() or system_language()
    use_catalogue(catalogue(language))
    for old in app.findChildren(QTranslator, _TRANSLATOR_NAME):
        app.removeTranslator(old)
        old.setParent(None)
    qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in (("qtbase", qt_folder), ("scload", str(TRANSLATIONS))):
        translator = QTranslator(app)
        translator.setObjectName(_TRANSLATOR_NAME)
        if translator.load(f"{name}_{language}", folder):
            app.installTranslator(translator)
    return language


def chosen_language() -> str | None:
    stored = str(preferences().value(_KEY))
    return stored if stored in LANGUAGES else None


def system_language() -> str:
    """The first of the system's languages that scload speaks."""
    codes = (name.split("-")[0] for name in QLocale().uiLanguages())
    return next((code for code in codes if code in LANGUAGES), "en")


class LanguageMenu(QMenu):
    """Chooses the language of the next start."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setTitle(self.tr("&Language"))
        group = QActionGroup(self)
        for code, name in {"": self.tr("As the system"), **LANGUAGES}.items():
            action = group.addAction(name)
            action.setData(code)
            action.setCheckable(True)
            action.setChecked(code == (chosen_language() or ""))
        self.addActions(group.actions())
        group.triggered.connect(self._choose)

    def _choose(self, action: QAction) -> None:
        preferences().setValue(_KEY, action.data())
        box = QMessageBox(self.parentWidget())
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setIcon(QMessageBox.Icon.Information)
        box.setWindowTitle(self.tr("Language"))
        box.setText(self.tr("The language changes when you next start scload."))
        box.open()
