import pytest

from scload_core.editing.leave_out import leave_out_impossible
from scload_core.editing.plan import hold, restrict
from scload_core.editing.progress import mark_done
from scload_core.model import Settings
from scload_core.solve import solve
from tests.core.checker import checked_figures
from tests.core.voyages import planned
from tests.support import SHANGHAI, load_voyage, needs_shared

pytestmark = needs_shared
BRIEF = Settings(generations=3)


def assert_checker_agrees(name, result):
    ours = result.evaluation
    # check_moves.py leaves out a 40-foot container on two 20s.
    loaded = {move.cell for move in ours.moves}
    inversions = sum(cell.beneath in loaded for cell in ours.inverted_cells)
    expected = pytest.approx(ours.travel_m, abs=0.06), ours.rehandles, inversions
    assert checked_figures(name, result) == expected


@pytest.mark.parametrize("name", SHANGHAI)
def test_the_outside_checker_agrees(name):
    result = solve(load_voyage(name), BRIEF)
    assert result.evaluation.cost_s < result.nearest_evaluation.cost_s
    assert_checker_agrees(name, result)


@pytest.mark.parametrize("all_cranes", [True, False])
def test_it_agrees_after_replanning_halfway(all_cranes):
    name = "shanghai-kampala"
    project = mark_done(planned(load_voyage(name)), "QC101", 100, all_cranes=all_cranes)
    assert_checker_agrees(name, solve(project.problem, BRIEF, warm_start=project.result.plan))


def test_a_hold_halfway_in_a_group_without_surplus_leaves_one_cell_empty():
    project = mark_done(planned(load_voyage("shanghai-kampala")), "QC101", 100, all_cranes=True)
    problem = project.problem
    surplus = problem.yard.totals() - problem.open_demand()
    needed = next(
        b
        for b in problem.yard.containers
        if problem.open_demand()[b.group] and not surplus[b.group]
    )
    held = restrict(project, hold(problem.restrictions, [needed.number])).problem
    shortened, left_out = leave_out_impossible(held)
    moves = solve(shortened, BRIEF, warm_start=project.result.plan).evaluation.moves
    assert (len(left_out), len(moves)) == (1, 1042)
    assert needed not in {move.container for move in moves}
