"""The About box."""

from PySide6.QtCore import QCoreApplication, qVersion
from PySide6.QtWidgets import QMessageBox, QWidget

from scload_core.version import __version__
from scload_gui.base import wording


def show_about(parent: QWidget) -> None:
    purpose = QCoreApplication.translate(
        "About",
        "Plans the loading of a container ship: the cranes, the yard machines and each container.",
    )
    credit = QCoreApplication.translate("About", "Uses Qt {version} under the LGPL, version 3.")
    paragraphs = (
        f"<b>scload {__version__}</b>",
        purpose,
        wording.stability_disclaimer(),
        credit.format(version=qVersion()),
    )
    title = QCoreApplication.translate("About", "About scload")
    QMessageBox.about(parent, title, "".join(f"<p>{text}</p>" for text in paragraphs))
