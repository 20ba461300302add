"""The print preview, where the planner also chooses which sheets to make."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from scload_core.project import Project
from scload_core.reports import PAPERS, Content, SheetOptions
from scload_gui.base.background import with_progress
from scload_gui.sheets.pages_view import PagesView
from scload_gui.sheets.typeset import typeset

_MACHINE_ROLE = Qt.ItemDataRole.UserRole + 1


class PreviewDialog(QDialog):
    """Shows the pages for `options`, with a button for each of `outputs`."""

    paper_chosen = Signal(str)

    def __init__(
        self,
        parent: QWidget,
        project: Project,
        paper: str,
        outputs: Sequence[QAction],
        *,
        amendment: bool = False,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Print Preview"))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self._project, self._amendment = project, amendment
        self.view = PagesView()
        self.buttons = [self._button(output) for output in outputs]
        side = QVBoxLayout()
        side.addLayout(self._choices(Content(project, SheetOptions(paper=paper))))
        side.addStretch()
        for button in self.buttons:
            side.addWidget(button)
        # No button is the default, or Enter after a page number would press it.
        close = QPushButton(self.tr("Close"), autoDefault=False)
        close.clicked.connect(self.reject)
        side.addWidget(close)
        layout = QHBoxLayout(self)
        layout.addWidget(self.view, stretch=1)
        layout.addLayout(side)
        room = self.screen().availableSize()
        self.resize(min(1000, room.width() - 40), min(900, room.height() - 60))

    @property
    def options(self) -> SheetOptions:
        return SheetOptions(
            paper=self.paper.currentText(),
            crane=self.holder.currentData(),
            machine=self.holder.currentData(_MACHINE_ROLE),
            summary=self.summary.isChecked(),
            stops=self.stops.isChecked(),
            moves=self.moves.isChecked(),
            crane_plan=self.crane_plan.isChecked(),
            bay_plans=self.bay_plans.isChecked(),
            amendment=self._amendment,
        )

    def refresh(self) -> bool:
        """Lay the pages out again. False if the planner cancels."""
        content = Content(self._project, self.options)
        waiting_on = self if self.isVisible() else self.parentWidget() or self
        pages = with_progress(waiting_on, self.tr("Setting the pages…"), lambda _: typeset(content))
        self.view.show_pages(pages or (), content.options.paper)
        self.page.setRange(1, max(1, len(pages or ())))
        self.page.setSuffix(f" / {len(pages or ())}")
        for button in self.buttons:
            button.setEnabled(bool(pages))
        return pages is not None

    def _choices(self, content: Content) -> QFormLayout:
        self.paper, self.holder, self.zoom = QComboBox(), QComboBox(), QComboBox()
        self.paper.addItems(PAPERS)
        self.paper.setCurrentText(content.options.paper)
        self.paper.currentTextChanged.connect(self.paper_chosen)
        self.holder.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.holder.addItem(self.tr("Everyone"))
        for crane in content.cranes:
            self.holder.addItem(self.tr("Crane {name}").format(name=crane), crane)
        for machine in content.drivers:
            self.holder.addItem(self.tr("Driver of {name}").format(name=machine))
            self.holder.setItemData(self.holder.count() - 1, machine, _MACHINE_ROLE)
        self.summary = QCheckBox(self.tr("&Summary"))
        maps, stops = self.tr("&Route maps"), self.tr("&Route map and stops")
        self.stops = QCheckBox(maps if content.is_pooled else stops)
        self.moves = QCheckBox(self.tr("Every &move"))
        self.moves.setEnabled(content.knows_moves)
        self.crane_plan = QCheckBox(self.tr("Crane p&lan"))
        self.bay_plans = QCheckBox(self.tr("&Bay plans"))
        for box in (self.crane_plan, self.bay_plans):
            box.setEnabled(bool(content.result.problem.schedule.loads))
        self.page = QSpinBox()
        self.page.setKeyboardTracking(False)
        self.page.valueChanged.connect(self.view.go_to)
        self.view.page_changed.connect(self.page.setValue)
        zooms = {self.tr("Page width"): 1.0, "50%": 0.5, "150%": 1.5, "200%": 2.0, "300%": 3.0}
        self.zoom.addItems(list(zooms))
        self.zoom.currentTextChanged.connect(lambda text: self.view.set_zoom(zooms[text]))
        form = QFormLayout()
        form.addRow(self.tr("P&aper:"), self.paper)
        form.addRow(self.tr("&For:"), self.holder)
        for box in (self.summary, self.stops, self.moves, self.crane_plan, self.bay_plans):
            box.setChecked(box.isEnabled())
            box.toggled.connect(self.refresh)
            form.addRow(box)
            form.setRowVisible(box, box is self.summary or not self._amendment)
        form.addRow(self.tr("Pa&ge:"), self.page)
        form.addRow(self.tr("&Zoom:"), self.zoom)
        for combo in (self.paper, self.holder):
            combo.currentIndexChanged.connect(self.refresh)
        return form

    def _button(self, output: QAction) -> QPushButton:
        button = QPushButton(output.icon(), output.text(), autoDefault=False)
        button.clicked.connect(output.trigger)
        return button
