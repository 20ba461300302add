"""The longest stall of the window during a search, beside the idle window, and the time to stop.

Run it on a display, or under xvfb-run, to include painting on the screen.
"""

import os
import sys
import tempfile
import time
from itertools import pairwise

from PySide6.QtCore import QEventLoop, Qt, QTimer

from scload_core.model import Settings
from scload_core.project import Project
from scload_gui.planning.planner import Phase
from scload_gui.shell.app import open_window
from tests.benchmarks.pool_scale import synthetic_call
from tests.support import SHARED, load_case, load_voyage

SECONDS = 3
PULSE_MS = 2


def stalls_ms(until):
    """Run the event loop until the condition holds; return its pauses, the longest last."""
    beats, loop = [time.perf_counter()], QEventLoop()

    def beat():
        beats.append(time.perf_counter())
        if until():
            loop.quit()

    pulse = QTimer(interval=PULSE_MS, timerType=Qt.TimerType.PreciseTimer)
    pulse.timeout.connect(beat)
    pulse.start()
    loop.exec()
    pulse.stop()
    return sorted(1000 * (after - before) for before, after in pairwise(beats))


def after(seconds):
    end = time.perf_counter() + seconds
    return lambda: time.perf_counter() >= end


def summary(stalls):
    return f"{stalls[int(0.99 * len(stalls))]:.0f} / {stalls[-1]:.0f}"


def measure(window, problem):
    """A first search, with the yard in view, and a second, with the first one's routes."""
    window.document.open(Project(problem=problem, settings=Settings(seconds=10 * SECONDS)))
    stalls_ms(after(1))
    idle = stalls_ms(after(1))
    return " | ".join([summary(idle), search_and_stop(window), search_and_stop(window)])


def search_and_stop(window):
    planner = window.planner
    QTimer.singleShot(0, window.plan_button.click)
    end = after(SECONDS)
    searching = stalls_ms(lambda: end() and planner.phase is not Phase.PREPARING)
    assert planner.phase is Phase.SEARCHING, "the search was not under way"
    pressed = time.perf_counter()
    window.plan_button.click()
    stalls_ms(lambda: not planner.running)
    window.repaint()
    stop_s = time.perf_counter() - pressed
    stalls_ms(after(1))
    return f"{summary(searching)} | {stop_s:.2f}"


def edit(window, command, row):
    """A command of the Moves tab: the longest stall, and the seconds to its two results."""
    document, view = window.document, window.workspace.moves
    view.table.select_rows(range(row, row + 1))
    stalls_ms(after(0.3))
    before, began, shown = document.project, time.perf_counter(), []
    QTimer.singleShot(0, command.trigger)

    def settled():
        if not shown and document.project is not before:
            shown.append(time.perf_counter())
        if len(shown) == 1 and not document.yardstick.pending:
            shown.append(time.perf_counter())
        return len(shown) == 2 and time.perf_counter() > shown[1] + 0.3

    return f"{stalls_ms(settled)[-1]:.0f} | {shown[0] - began:.2f} | {shown[1] - began:.2f}"


def measure_edits(window):
    """Pin a stop of the plan that the search has left, and then mark some moves done."""
    window.workspace.tabs.setCurrentWidget(window.workspace.moves)
    stalls_ms(after(1))
    commands = window.workspace.moves.commands
    return f"{edit(window, commands.pin_stop, 40)} | {edit(window, commands.progress.done, 20)}"


def main():
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    cases = {
        "megamax-6000": load_case("megamax-6000"),
        "6,000 containers, 8 cranes, 30 carriers to the quay": synthetic_call(1, "direct"),
    }
    if SHARED.is_dir():
        cases["shanghai-kampala"] = load_voyage("shanghai-kampala")
    with tempfile.TemporaryDirectory() as home:
        os.environ["SCLOAD_HOME"] = home
        window = open_window()
        window.showNormal()
        window.resize(1366, 740)
        window.warm_up()
        stalls_ms(lambda: window.planner.phase is Phase.IDLE)
        print("Stalls in ms: 99th percentile / longest. Targets: 50 ms, and 0.3 s to stop.\n")
        print("| Case | Idle | First search | Stop to plan on screen, s | Second | Stop, s |")
        print("|---|---|---|---|---|---|")
        edits, tab = [], window.workspace.tabs.currentIndex()
        for name, problem in cases.items():
            window.workspace.tabs.setCurrentIndex(tab)
            print(f"| {name} | {measure(window, problem)} |", flush=True)
            edits.append(f"| {name} | {measure_edits(window)} |")
        seconds = "Shown after, s | Saving after, s"
        print(f"\n| Case | Pin: longest stall | {seconds} | Mark done: stall | {seconds} |")
        print("|---|---|---|---|---|---|---|", *edits, sep="\n")
        window.document.open(Project())
        window.close()


if __name__ == "__main__":
    main()
