import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QMessageBox, QWidget

from scload_gui.base.background import BusyDialog, Task
from scload_gui.files import FileController


@pytest.fixture
def files(qtbot, document):
    window = QWidget()
    qtbot.addWidget(window)
    controller = FileController(document, window)
    window.show()
    yield controller
    controller.shutdown()
    Task.wait_for_all(20_000)  # a closed dialog's crane finishes end after the one in hand


class Planner:
    """Answers the modal dialogs in turn, and notes what they said. Any other is cancelled."""

    def __init__(self):
        self.answers, self.told = [], []

    def will(self, *answers):
        """Each is a button's text, a path for a file dialog, or a function of the dialog."""
        self.answers += answers

    def look(self):
        dialog = QApplication.activeModalWidget()
        if dialog is None or isinstance(dialog, BusyDialog):
            return
        self.told.append(
            dialog.text() if isinstance(dialog, QMessageBox) else type(dialog).__name__
        )
        answer = self.answers.pop(0) if self.answers else None
        try:
            if isinstance(dialog, QFileDialog) and answer:
                dialog.findChild(QWidget, "fileNameEdit").setText(str(answer))
                dialog.accept()
            elif isinstance(answer, str):
                self.press(dialog, answer)
            elif answer:
                answer(dialog)
                self.press(dialog, "OK")
        finally:
            if dialog.isVisible():
                dialog.close()

    @staticmethod
    def press(dialog, text):
        buttons = dialog.findChildren(QAbstractButton)
        (button,) = (b for b in buttons if b.text().replace("&", "").startswith(text))
        QTest.mouseClick(button, Qt.MouseButton.LeftButton, pos=button.rect().center())


@pytest.fixture
def planner(qapp):
    planner, timer = Planner(), QTimer(interval=5)
    timer.timeout.connect(planner.look)
    timer.start()
    yield planner
    timer.stop()
    assert not planner.answers, "a dialog that was expected never came"
