"""What the imports into this project warned of, left out or refused."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QApplication,
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QPlainTextEdit,
    QVBoxLayout,
    QWidget,
)

from scload_gui.controls.labels import plain_label


class ReportDialog(QDialog):
    """Stays open beside the window, so that the rows can be looked up and mended."""

    def __init__(self, parent: QWidget, text: str, in_full: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Import Report"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(760, 380)
        self.text = QPlainTextEdit(
            text or self.tr("No warning holds any longer."), readOnly=True, tabChangesFocus=True
        )
        self.text.setAccessibleName(self.tr("Warnings and rows left out"))
        self.every_row = QCheckBox(self.tr("List &every row"))
        self.every_row.toggled.connect(lambda on: self.text.setPlainText(in_full if on else text))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        copy = buttons.addButton(self.tr("C&opy All"), QDialogButtonBox.ButtonRole.ActionRole)
        copy.setAutoDefault(False)
        copy.clicked.connect(self._copy)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(
            plain_label(
                self.tr("Check these before you plan. File > Import Report shows them again.")
            )
        )
        layout.addWidget(self.text)
        layout.addWidget(self.every_row)
        layout.addWidget(buttons)
        self.every_row.setVisible(in_full != text)

    def _copy(self) -> None:
        QApplication.clipboard().setText(self.text.toPlainText())
