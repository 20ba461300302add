"""The kernels' timing and costs against the simulator's, on random plans."""

from dataclasses import replace

import pytest
from hypothesis import given, settings

from scload_core.engines import yardstick_plan
from scload_core.engines.shift import ShiftParams
from scload_core.engines.shift.cooling import Cooling
from scload_core.engines.shift.draft import load
from scload_core.engines.shift.encoding import Encoding
from scload_core.engines.shift.population import Population
from scload_core.engines.shift.timing import time_backwards, time_forwards
from scload_core.evaluation import evaluate
from scload_core.rules import cargo_findings
from scload_core.search.cores import core_pool
from scload_core.search.rng import new_rng
from tests.core.engines.shift.fleets import calls, random_call

SCRAMBLE = ShiftParams(parts=4, hot=1e9, tries=400, slice_moves=3, allowance=1e9, patience=1)


def random_plans(problem, count):
    """The encoding, and genes from a search so hot that it accepts any change, crossed."""
    start = yardstick_plan(problem)
    encoding = Encoding(problem, start, evaluate(problem, start), False, False)
    population = Population(encoding, SCRAMBLE, seed=1)
    heat = Cooling(problem, SCRAMBLE, len(encoding.moves), population.size, False).heat(0)
    plans = []
    with core_pool() as pool:
        for _ in range(count):
            cost = population.breed(heat, pool, lambda: False)[0]
            plans.append((population.parent, cost))
    return encoding, plans


@settings(max_examples=80)
@given(calls())
def test_times_and_costs_are_the_simulators(problem):
    encoding, plans = random_plans(problem, 3)
    draft, left_out = encoding.new_draft(new_rng(0)), []
    for genes, cost in plans:
        figures = evaluate(problem, encoding.plan(genes))
        load(encoding.tables, draft, genes)
        assert time_forwards(encoding.tables, draft, 0.0) == pytest.approx(figures.finish_s)
        moves = [m for m in figures.moves if m.number > len(problem.done_by_crane[m.crane])]
        picks, lifts = draft.picks[: len(moves)], encoding.tables.moves["lift"][: len(moves)]
        assert picks["start_s"] == pytest.approx([move.start_s for move in moves])
        assert draft.lifts["start_s"][lifts] == pytest.approx([move.lift_s for move in moves])
        assert picks["blockers"].tolist() == [len(move.blockers) for move in moves]
        left_out.append(figures.objective_s - cost)
    assert left_out == pytest.approx([left_out[0] if problem.done else 0] * 3, abs=1e-6)


@given(calls())
def test_no_change_adds_a_weight_exception(problem):
    def exceptions(plan):
        found = cargo_findings(problem, evaluate(problem, plan).moves)
        return {(e.move.crane, e.move.number) for e in found.weights} | {
            overload.sum.name for overload in found.overloads
        }

    encoding, plans = random_plans(problem, 3)
    assert exceptions(encoding.plan(plans[-1][0])) <= exceptions(yardstick_plan(problem))


@pytest.mark.parametrize("seed", range(8))
def test_the_longest_way_through_a_pick_is_at_most_the_finish(seed):
    encoding, [(genes, _)] = random_plans(replace(random_call(seed), finish_price=1), 1)
    draft = encoding.new_draft(new_rng(0))
    load(encoding.tables, draft, genes)
    finish_s = time_forwards(encoding.tables, draft, 0.0)
    time_backwards(encoding.tables, draft, 0.0)
    picks = draft.picks[: len(encoding.moves)]
    lifts = draft.lifts[~genes.order[genes.order < 0]]
    assert max(picks["start_s"] + picks["tail_s"]) <= finish_s + 1e-6
    assert max(lifts["start_s"] - lifts["break_s"] + lifts["tail_s"]) == pytest.approx(finish_s)
