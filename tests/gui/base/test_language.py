import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QDialogButtonBox, QMessageBox, QWidget

from scload_gui.base.language import LanguageMenu, install_language


@pytest.fixture(autouse=True)
def _back_to_english(qapp):
    locale = QLocale()
    yield
    QLocale.setDefault(locale)
    install_language(qapp, "en")


def cancel_text():
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    return box.buttons()[0].text()


@pytest.mark.parametrize(("locale", "language"), [("ko_KR", "ko"), ("en_GB", "en"), ("fr", "en")])
def test_the_system_chooses_by_default(qapp, locale, language):
    QLocale.setDefault(QLocale(locale))
    assert install_language(qapp) == language


def test_qts_own_texts_follow_the_language(qapp):
    install_language(qapp, "ko")
    assert "취소" in cancel_text()
    install_language(qapp, "en")
    assert "Cancel" in cancel_text()


def test_the_menu_chooses_for_the_next_start_and_an_argument_overrules_it(qapp, qtbot):
    window = QWidget()
    qtbot.addWidget(window)
    menu = LanguageMenu(window)
    menu.show()
    korean = next(action for action in menu.actions() if action.text() == "한국어")
    qtbot.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(korean).center())
    window.findChild(QMessageBox).accept()
    assert install_language(qapp) == "ko"
    assert install_language(qapp, "en") == "en"
