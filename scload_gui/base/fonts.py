"""The font that comes with scload, so that Korean, Chinese and accented text show anywhere."""

from PySide6.QtGui import QFont, QFontDatabase, QGuiApplication

from scload_gui.base.resources import RESOURCES

FAMILY = "WenQuanYi Micro Hei"


def install_fonts() -> None:
    """Offer the font to Qt, which falls back on it wherever the system's fonts lack a letter."""
    if not QFontDatabase.hasFamily(FAMILY):
        QFontDatabase.addApplicationFont(str(RESOURCES / "fonts" / "wqy-microhei.ttc"))
        if not QGuiApplication.desktopSettingsAware():  # as under Wine, where Qt takes any font
            QGuiApplication.setFont(QFont(FAMILY, 9))


def sheet_font(pixels: int) -> QFont:
    """The font of the sheets: the same on every computer, and as wide at every resolution."""
    font = QFont(FAMILY)
    font.setPixelSize(pixels)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font
