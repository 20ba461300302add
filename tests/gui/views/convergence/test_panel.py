import pytest
from PySide6.QtWidgets import QVBoxLayout, QWidget

from scload_gui.planning.planner import Planner
from scload_gui.views.convergence import ConvergencePanel
from scload_gui.views.convergence.chart import Chart
from tests.gui.shell_support import click, generation, show


def test_a_long_search_is_thinned_but_keeps_both_ends(qtbot):
    chart = show(qtbot, Chart())
    chart.draw([generation(n, bound=400 if n > 5000 else None) for n in range(10_001)])
    seconds, best = chart.curves["best"].getData()
    assert len(best) < 300
    assert (seconds[0], best[0], seconds[-1], best[-1]) == (0, 1500, 100, 500)
    assert {line: label.text() for line, label in chart.values.items()} == {
        "nearest": "1,685 m",
        "worst": "590 m",
        "mean": "550 m",
        "best": "500 m",
        "bound": "400 m",
    }
    assert not chart.grab().isNull()


def test_a_balanced_search_is_shown_as_a_share_and_never_as_a_time(qtbot):
    chart = show(qtbot, Chart())
    chart.draw([generation(0, unit="s")])
    assert (chart.values["best"].text(), chart.values["bound"].text()) == ("89.0%", "–")


@pytest.mark.parametrize(("height", "stays"), [(700, True), (490, False)])
def test_the_chart_unfolds_for_a_search(qtbot, fill, search, height, stays):
    document, window = fill(), QWidget()
    planner = Planner(document)
    panel = ConvergencePanel(document, planner)
    QVBoxLayout(window).addWidget(panel)
    window.setFixedHeight(height)
    show(qtbot, window)
    assert panel.isHidden()
    planner.plan()
    qtbot.waitUntil(lambda: len(panel.chart.curves["mean"].getData()[0]) == 3)
    assert panel.chart.isVisible()
    with qtbot.waitSignal(planner.planned):
        planner.stop()
    assert panel.chart.isVisible() == stays
    click(panel.heading)
    planner.plan()
    assert panel.chart.isVisible() != stays
