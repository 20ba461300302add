"""The slider and the button that play the plan."""

import math

from PySide6.QtCore import QElapsedTimer, QPointF, QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QHideEvent, QIcon, QPainter, QPixmap
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QSlider

from scload_gui.base.document import Document
from scload_gui.base.document_view import DocumentView
from scload_gui.controls.actions import action, button

FRAME_MS = 40
SPEEDS = (10, 30, 100, 300, 1000)
DEFAULT_SPEED = 100


class Playback(DocumentView):
    """Moves the document's playhead, by hand or by the clock."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._timer = QTimer(self, interval=FRAME_MS)
        self._timer.timeout.connect(self._advance)
        self._clock = QElapsedTimer()
        self.play_action = action(self, self.tr("Play or pause"), self._toggle, "Space")
        self.play_action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self.whole_action = action(self, self.tr("Whole plan"), lambda: document.set_playhead(None))
        self.play_button, self.whole_button = button(self.play_action), button(self.whole_action)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(self.tr("Time in the plan"))
        self.slider.setSingleStep(10)
        self.slider.setPageStep(600)
        self.slider.valueChanged.connect(document.set_playhead)
        self.time = QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self.speed = QComboBox()
        self.speed.setAccessibleName(self.tr("Playback speed"))
        self.speed.setToolTip(self.speed.accessibleName())
        for speed in SPEEDS:
            self.speed.addItem(f"{speed}×", speed)
        self.speed.setCurrentIndex(SPEEDS.index(DEFAULT_SPEED))
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 2, 4, 2)
        for part in (self.play_button, self.slider, self.time, self.speed, self.whole_button):
            row.addWidget(part)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    def show_project(self) -> None:
        result = self.document.result
        self.setEnabled(result is not None)
        self.play_action.setEnabled(result is not None)
        with QSignalBlocker(self.slider):
            self.slider.setMaximum(math.ceil(result.evaluation.end_s) if result else 0)
        end = self.document.clock.time(self.slider.maximum())
        self.time.setMinimumWidth(self.time.fontMetrics().horizontalAdvance(f"{end} / {end} "))
        self._set_playing(self.playing and result is not None)

    def show_playhead(self) -> None:
        now_s, result = self.document.playhead_s, self.document.result
        end_s = result.evaluation.end_s if result else 0
        if now_s is None and self.playing:
            self._set_playing(False)
        with QSignalBlocker(self.slider):
            self.slider.setValue(round(now_s or 0))
        clock = self.document.clock
        self.time.setText(f"{clock.time(min(now_s or 0, end_s))} / {clock.time(end_s)}")
        self.whole_action.setEnabled(now_s is not None)

    def hideEvent(self, event: QHideEvent) -> None:
        self._set_playing(False)

    def _toggle(self) -> None:
        now_s = self.document.playhead_s
        if not self.playing and (now_s is None or now_s >= self.slider.maximum()):
            self.document.set_playhead(0.0)
        self._set_playing(not self.playing)

    def _set_playing(self, playing: bool) -> None:
        if playing:
            self._clock.start()
            self._timer.start()
        else:
            self._timer.stop()
        self.play_action.setIcon(self._icon(playing))

    def _advance(self) -> None:
        passed_s = self._clock.restart() / 1000 * self.speed.currentData()
        if not self.slider.isSliderDown():
            now_s = min((self.document.playhead_s or 0) + passed_s, self.slider.maximum())
            self.document.set_playhead(now_s)
            if now_s == self.slider.maximum():
                self._set_playing(False)

    def _icon(self, playing: bool) -> QIcon:
        pixmap = QPixmap(48, 48)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self.palette().link())
            if playing:
                painter.drawRect(10, 8, 10, 32)
                painter.drawRect(28, 8, 10, 32)
            else:
                painter.drawPolygon([QPointF(12, 6), QPointF(42, 24), QPointF(12, 42)])
        return QIcon(pixmap)
