"""The window shows nothing that belongs to an earlier plan or project."""

from dataclasses import replace

from scload_core.editing import use_pool
from scload_core.model import Settings
from scload_core.project import Project
from scload_core.solve import solve
from scload_gui.shell.main_window import MainWindow
from tests.core.voyages import small_voyage
from tests.gui.shell_support import show
from tests.support import load_case


def test_another_project_clears_the_status_bar(qtbot):
    window = show(qtbot, MainWindow())
    window.document.notice.emit("Imported yard.csv")
    window.document.open(Project())
    assert window.statusBar().currentMessage() == ""


def test_a_repaired_plan_hides_the_chart_of_the_last_search(qtbot):
    window, problem = show(qtbot, MainWindow()), load_case("pusan")
    document, chart = window.document, window.workspace.convergence
    result = solve(problem, Settings(engine="nearest"))
    document.open(Project(problem=problem, result=result))
    chart.show()
    document.edit("", replace(document.project, result=replace(result, repaired=True)))
    document.undo_stack.setClean()
    assert chart.isHidden()


def test_a_known_layout_is_not_called_a_guess(qtbot):
    window = show(qtbot, MainWindow())
    window.document.open(Project(problem=use_pool(small_voyage(), 2, "direct")))
    assert window.guessed.isVisible()
    assert window.guessed.text().startswith("Ship's place guessed")
