"""Take the pictures for the manual and the README, in the real window.

From the checkout: xvfb-run -a -s "-screen 0 1600x900x24" python packaging/screenshots.py
"""

import os
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget

from scload_core.editing import mark_done, plan_cranes, set_quay, set_start, use_pool
from scload_core.model import (
    Break,
    Cargo,
    Cell,
    CellLoad,
    DangerousGoods,
    Discharge,
    Problem,
    Schedule,
    Yard,
)
from scload_core.result import Result
from scload_gui.base import theme
from scload_gui.planning.planner import Phase
from scload_gui.sheets.preview import PreviewDialog
from scload_gui.shell.app import open_window
from scload_gui.shell.main_window import MainWindow
from scload_gui.views.cranes import CranesView
from scload_gui.views.ship import ShipView

ROOT = Path(__file__).parents[1]
IMAGES = ROOT / "docs" / "images"
SYNTHETIC_CASE = ROOT / "tests" / "cases" / "panamax-800"
MADE_UP_VOYAGE = ROOT / "tests" / "cases" / "made-up-voyage"
MANUAL_SIZE, README_SIZE, PREVIEW_SIZE = (960, 540), (1366, 768), (860, 560)
SETTLE_S = 0.6
MOVES_DONE = 7
PLAYHEAD_S = 3000.0
SHIP_SIZE = 1280, 700
START, MEAL_BREAK = datetime(2026, 3, 2, 6), Break(7200, 9000)
BERTH_SHIFT_M = 5  # a ship that has been moved no longer counts as guessed
DISCHARGED_BAYS = 6, 22, 30
DANGEROUS_CELL = Cell(2, 2, 84)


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
        ship_and_cranes(window)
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
    preview = PreviewDialog(window, replace(document.project, vessel="Example"), "A4", outputs)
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
    problem = use_pool(document.problem, 6, "direct")
    guess = problem.layout.quay
    assert guess
    problem = set_quay(problem, replace(guess, x=guess.x + BERTH_SHIFT_M))
    document.edit("", replace(document.project, problem=problem))
    plan(window)
    window.workspace.routes.chooser.setCurrentIndex(0)
    document.set_playhead(PLAYHEAD_S)
    shoot(window, "fleet-routes")


def ship_and_cranes(window: MainWindow) -> None:
    """Goes on from `to_the_quay`, whose plan stands in for the line's."""
    document, workspace = window.document, window.workspace
    assert document.result
    window.resize(*SHIP_SIZE)
    problem = plan_cranes(with_ship_details(document.result), 3)
    document.edit("", set_start(replace(document.project, problem=problem), START))
    plan(window)
    workspace.convergence.toggle()
    ship, cranes = workspace.findChild(ShipView), workspace.findChild(CranesView)
    assert ship
    assert cranes
    workspace.focus_tab(workspace.tabs.indexOf(cranes))
    shoot(window, "crane-plan")
    workspace.focus_tab(workspace.tabs.indexOf(ship))
    ship.bays.setCurrentCell(1, 0)
    shoot(window, "bay-plan")


def with_ship_details(result: Result) -> Problem:
    """The call with planned weights, one dangerous container, discharges and a break."""
    problem = result.problem
    boxes = {move.cell: move.container for move in result.evaluation.moves if move.container}
    dangerous, cargo = boxes[DANGEROUS_CELL], Cargo(dangerous=(DangerousGoods("3", "1263"),))

    def detailed(load: CellLoad) -> CellLoad:
        load = replace(load, weight_kg=boxes[load.cell].weight_kg)
        is_dangerous = load.cell == DANGEROUS_CELL
        return replace(load, container=dangerous.number, cargo=cargo) if is_dangerous else load

    cranes = []
    for crane in problem.schedule.cranes:
        steps = tuple(replace(step, loads=tuple(map(detailed, step.loads))) for step in crane.steps)
        cells = (load.cell for step in steps for load in step.loads)
        discharges = tuple(Discharge(cell) for cell in cells if cell.bay in DISCHARGED_BAYS)
        cranes.append(replace(crane, steps=steps, discharges=discharges, breaks=(MEAL_BREAK,)))
    yard = (replace(b, cargo=cargo) if b == dangerous else b for b in problem.yard.containers)
    return replace(problem, schedule=Schedule(tuple(cranes)), yard=Yard(containers=tuple(yard)))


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
