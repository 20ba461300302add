"""Real mouse and key events for pictures of the yard."""

from contextlib import contextmanager

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QHelpEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialogButtonBox, QToolTip

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


def shown(qtbot, view):
    qtbot.addWidget(view)
    view.resize(900, 450)
    with qtbot.waitActive(view):
        view.show()
        view.activateWindow()
    return view


def at(view, bay):
    """The bay's middle, in the viewport."""
    return view.mapFromScene(view.projection.cell(bay).center())


def click(view, point):
    QTest.mouseClick(view.viewport(), LEFT, PLAIN, point)


def drag(widget, start, end, keys=PLAIN):
    QTest.mousePress(widget, LEFT, keys, start)
    QTest.mouseMove(widget, (start + end) / 2)
    QTest.mouseMove(widget, end)
    widget.repaint()
    QTest.mouseRelease(widget, LEFT, keys, end)


def wheel(view, point, notches):
    place, turn = QPointF(point), QPoint(0, 120 * notches)
    event = QWheelEvent(
        place,
        place,
        QPoint(),
        turn,
        Qt.MouseButton.NoButton,
        PLAIN,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(view.viewport(), event)


def press(widget, *keys):
    for key in keys:
        widget.activateWindow()  # no window manager hands the focus back after a dialog
        QApplication.processEvents()
        widget.setFocus()
        QTest.keySequence(widget, key)


def tip(widget, point):
    QApplication.sendEvent(
        widget, QHelpEvent(QEvent.Type.ToolTip, point, widget.mapToGlobal(point))
    )
    return QToolTip.text()


def ok(dialog):
    QTest.mouseClick(dialog.buttons.button(QDialogButtonBox.StandardButton.Ok), LEFT)


@contextmanager
def answering(*answers):
    """Hand each dialog that opens to the next answer. One that is left open is cancelled."""
    waiting, failures = list(answers), []

    def answer():
        if dialog := QApplication.activeModalWidget():
            try:
                waiting.pop(0)(dialog)
            except Exception as failure:
                failures.append(failure)
            if dialog.isVisible():
                dialog.reject()

    timer = QTimer(interval=1, timeout=answer)
    timer.start()
    try:
        yield
    finally:
        timer.stop()
    if failures:
        raise failures[0]
    assert not waiting, "a dialog did not open"
