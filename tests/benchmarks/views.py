"""How long the yard editor, the route canvas and the timeline take to answer.

Run with `python -m tests.benchmarks.views`. Times are CPU milliseconds, the median of five.
"""

import os
import statistics
import time
from dataclasses import replace

from PySide6.QtWidgets import QApplication

from scload_core.model import Container, Settings, Yard, YardBay
from scload_core.project import Project
from scload_core.solve import solve
from scload_gui.base.document import Document, Selection
from scload_gui.views.routes import RouteView
from scload_gui.views.timeline import TimelineView
from scload_gui.views.yard import YardEditor
from tests.support import load_case

PANE = 900, 450
FULL_YARD = 50_000


def by_container(problem):
    """The problem's stock as single containers, among other ships' up to FULL_YARD."""
    bays = [YardBay(b.name, n) for b in problem.layout.blocks for n in range(1, b.bays + 1)]
    places = [key for key, quantity in problem.yard.stock.items() for _ in range(quantity)]
    places += [(bays[i % len(bays)], "") for i in range(FULL_YARD - len(places))]
    filled = dict.fromkeys(bays, 0)
    containers = []
    for number, (bay, group) in enumerate(places):
        tier, row = divmod(filled[bay], 10)
        filled[bay] += 1
        containers.append(Container(f"TEST{number:07d}", bay, row + 1, tier + 1, group))
    return replace(problem, yard=Yard(containers=tuple(containers)))


def milliseconds(gesture):
    times = []
    for turn in range(5):
        start = time.process_time()
        gesture(turn)
        for _ in range(3):
            QApplication.processEvents()
        times.append(1000 * (time.process_time() - start))
    return f"{statistics.median(times):.0f}"


def measure(view, zoom):
    document = view.document
    crane, moves = document.result.plan.routes[0].crane, document.result.evaluation.moves
    view.resize(*PANE)
    view.show()
    QApplication.processEvents()
    results = [replace(document.result, revision=turn + 2) for turn in range(5)]
    assert all(result.evaluation for result in results)  # the worker hands them over evaluated
    figures = [
        milliseconds(
            lambda turn: document.edit("", replace(document.project, result=results[turn]))
        ),
        milliseconds(
            lambda turn: document.select(Selection(crane, turn, bay=moves[40 * turn].bay))
        ),
        milliseconds(lambda turn: document.set_playhead(1000.0 * (turn + 1))),
        milliseconds(lambda turn: zoom(1.1)),
    ]
    view.hide()
    document.select(Selection())
    document.set_playhead(None)
    document.undo_stack.setIndex(0)
    return figures


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    app = QApplication([])
    print("| Yard | View | New plan | Select | Playhead | Zoom |\n|---|---|---|---|---|---|")
    megamax = load_case("megamax-6000")
    for name, problem in (("megamax-6000", megamax), ("50,000 containers", by_container(megamax))):
        document = Document(app)
        result = solve(problem, Settings(engine="nearest", objective="travel"))
        document.open(Project(problem=problem, result=result))
        editor, timeline = YardEditor(document), TimelineView(document)
        one, every = RouteView(document), RouteView(document)
        every.show()
        every.chooser.setCurrentIndex(0)
        every.hide()
        for title, view, zoom in (
            ("Yard", editor, editor.map.zoom),
            ("Routes, one crane", one, one.canvas.zoom),
            ("Routes, all cranes", every, every.canvas.zoom),
            ("Timeline", timeline, timeline.chart.zoom),
        ):
            print(f"| {name} | {title} | {' | '.join(measure(view, zoom))} |")


if __name__ == "__main__":
    main()
