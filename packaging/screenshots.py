"""Take the pictures for the manual and the README, in the real window.

From the checkout: xvfb-run -a -s "-screen 0 1600x900x24" python packaging/screenshots.py
"""

import os
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget

from scload_core.editing import mark_done, use_pool
from scload_gui.base import theme
from scload_gui.planning.planner import Phase
from scload_gui.sheets.preview import PreviewDialog
from scload_gui.shell.app import open_window
from scload_gui.shell.main_window import MainWindow

ROOT = Path(__file__).parents[1]
IMAGES = ROOT / "docs" / "images"
SYNTHETIC_CASE = ROOT / "tests" / "cases" / "panamax-800"
MADE_UP_VOYAGE = ROOT / "tests" / "cases" / "made-up-voyage"
MANUAL_SIZE, README_SIZE, PREVIEW_SIZE = (960, 540), (1366, 768), (860, 560)
SETTLE_S = 0.6
MOVES_DONE = 7
PLAYHEAD_S = 3000.0


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        os.environ["SCLOAD_HOME"] = home
        window = open_window()
        theme.choose_theme("light")
        window.showNormal()
        first_plan(window)
        window.document.undo_stack.setClean()
        window.files.new()
        whole_ship(window)
        window.document.undo_stack.setClean()
        window.files.new()
        to_the_quay(window)
        window.document.undo_stack.setClean()
        window.close()


def first_plan(window: MainWindow) -> None:
    document, workspace = window.document, window.workspace
    window.resize(*MANUAL_SIZE)
    shoot(window, "first-plan-empty")
    window.welcome.example_button.click()
    wait_until(workspace.isVisible)
    shoot(window, "first-plan-yard")
    plan(window)
    shoot(window, "first-plan-routes")
    outputs = window.sheets.print_action, window.sheets.pdf_action
    preview = PreviewDialog(window, document.project, "A4", outputs)
    preview.summary.setChecked(False)
    preview.refresh()
    preview.resize(*PREVIEW_SIZE)
    preview.show()
    shoot(preview, "first-plan-sheet")
    preview.close()
    crane = document.problem.schedule.cranes[0].name
    document.edit("", mark_done(document.project, crane, MOVES_DONE, all_cranes=True))
    workspace.focus_tab(workspace.tabs.indexOf(workspace.moves))
    shoot(window, "first-plan-moves")


def whole_ship(window: MainWindow) -> None:
    document = window.document
    window.resize(*README_SIZE)
    window.files.open_paths(sorted(SYNTHETIC_CASE.glob("*.csv")))
    wait_until(lambda: bool(document.problem.schedule.cranes))
    document.edit("", replace(document.project, vessel="Synthetic panamax"))
    plan(window)
    shoot(window, "window")


def to_the_quay(window: MainWindow) -> None:
    document = window.document
    window.resize(*MANUAL_SIZE)
    names = "layout.csv", "containers.csv", "load_list.csv"
    window.files.open_paths([MADE_UP_VOYAGE / name for name in names])
    wait_until(lambda: bool(document.problem.schedule.cranes))
    document.edit("", replace(document.project, problem=use_pool(document.problem, 6, "direct")))
    plan(window)
    window.workspace.routes.chooser.setCurrentIndex(0)
    document.set_playhead(PLAYHEAD_S)
    shoot(window, "fleet-routes")


def plan(window: MainWindow) -> None:
    window.plan_button.click()
    wait_until(lambda: window.planner.phase is Phase.IDLE)


def wait_until(condition: Callable[[], bool]) -> None:
    loop = QEventLoop()
    while not condition():
        QTimer.singleShot(50, loop.quit)
        loop.exec()


def shoot(widget: QWidget, name: str) -> None:
    if isinstance(widget, MainWindow):
        widget.statusBar().clearMessage()
    settled = time.monotonic() + SETTLE_S
    wait_until(lambda: time.monotonic() > settled)
    path = IMAGES / f"{name}.png"
    if not with_palette(widget.grab().toImage()).save(str(path), quality=0):
        raise SystemExit(f"Cannot write {path}")
    print(f"{path.relative_to(ROOT)}: {path.stat().st_size // 1000} KB")


def with_palette(image: QImage) -> QImage:
    """In 256 colours: each is the one whose pixels were worst served by those before it."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    colours, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    channels = colours.view(np.uint8).reshape(-1, 4).astype(np.int64)
    errors = np.full(len(colours), 1 << 20)
    palette: list[int] = []
    while len(palette) < 256 and errors.any():
        worst = np.argmax(errors * counts)
        palette.append(int(colours[worst]))
        errors = np.minimum(errors, ((channels - channels[worst]) ** 2).sum(axis=1))
    return image.convertToFormat(QImage.Format.Format_Indexed8, palette)


if __name__ == "__main__":
    main()
