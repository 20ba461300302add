import csv
import random
from collections import Counter
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.engines import dispatch, fleet_sizes, smallest_fleet
from scload_core.engines.dispatcher import supply
from scload_core.errors import InputError
from scload_core.evaluation import evaluate, finish_bound_s
from scload_core.model import (
    STRADDLE_CARRIER,
    TRANSFER_CRANE,
    Crane,
    Fleet,
    PinnedStop,
    Quay,
    Restrictions,
    Schedule,
    StackLimits,
    Step,
    Vessel,
    Yard,
)
from scload_core.rules import cargo_binds
from tests.core.evaluation.shifts import (
    FLEETS,
    assert_cranes_keep_their_rules,
    checked_shift,
    random_shift,
)
from tests.core.tiny import A2, B1, by_bay
from tests.core.voyages import shifts
from tests.support import SHARED, case_folder, load_case, load_voyage, needs_shared

QUAY_Y = {"shanghai-guneite": 610, "shanghai-kampala": 470, "shanghai-yixing": 380}


def pooled(problem, machines, **fleet):
    return replace(problem, fleet=Fleet(**fleet).resized(machines))


@pytest.mark.parametrize("fleet", FLEETS)
def test_the_dispatcher_keeps_the_rules_of_the_shift(fleet, tmp_path_factory):
    for seed in range(5):
        problem = random_shift(seed, fleet, turns=seed % 2)
        plan = dispatch(problem)
        checked = checked_shift(problem, plan, tmp_path_factory.mktemp("case"))
        assert checked["finish_s"] == pytest.approx(evaluate(problem, plan).finish_s, abs=0.001)
        paused = random_shift(seed, fleet, turns=True, pauses=True)
        assert_cranes_keep_their_rules(paused, evaluate(paused, dispatch(paused)))


@given(shifts(), st.integers(1, 40))
def test_pins_holds_closures_and_done_work_bind_a_pool(project, machines):
    problem = pooled(project.problem, machines + 1)
    problem = replace(problem, fleet=replace(problem.fleet, out=frozenset({"M1"})))
    figures = evaluate(problem, dispatch(problem))
    assert not figures.machine("M1").moves
    assert finish_bound_s(problem) <= figures.finish_s + 1e-6


def with_planned_weights(problem, seed):
    """Each cell is planned near the weight of some container, with a limit on every stack."""
    rng, figures = random.Random(seed), evaluate(problem, dispatch(problem))
    kg = {move.cell: move.container.weight_kg + rng.randint(-4000, 4000) for move in figures.moves}

    def weighed(step):
        loads = (replace(load, weight_kg=max(1, kg[load.cell])) for load in step.loads)
        return replace(step, loads=tuple(loads))

    cranes = (crane.with_steps(map(weighed, crane.steps)) for crane in problem.schedule.cranes)
    vessel = Vessel(stack_limits=StackLimits(hold_40_kg=55_000))
    return replace(problem, schedule=Schedule(tuple(cranes)), vessel=vessel)


@pytest.mark.parametrize("batch", [5, 1500])
@pytest.mark.parametrize("seed", range(6))
def test_the_dispatcher_keeps_the_cargo_rules(seed, batch, monkeypatch):
    monkeypatch.setattr(supply, "MAX_BATCH", batch)
    problem = with_planned_weights(random_shift(seed, "relay"), seed)
    assert cargo_binds(problem)
    assert len(evaluate(problem, dispatch(problem)).moves) == 36


def test_a_yard_with_counts_only_is_dispatched_within_its_pins():
    pin = PinnedStop("QC1", 1, 1, B1)
    problem = by_bay(
        Crane("QC1", (Step("SIN20", 4),)), restrictions=Restrictions(pinned_stops=(pin,))
    )
    problem = pooled(problem, 2)
    moves = evaluate(problem, dispatch(problem)).moves
    assert moves[0].bay == B1
    assert Counter(move.bay for move in moves)[A2] in (2, 3)


@needs_shared
@pytest.mark.parametrize("fleet", ["direct-8", "relay-2", "relay-4", "rtg-4"])
def test_the_published_dispatcher_is_reproduced(fleet):
    case, (kind, machines) = "shanghai-yixing", fleet.split("-")
    with (SHARED / "cases" / "fleets.csv").open() as file:
        (row,) = (r for r in csv.DictReader(file) if (r["case"], r["fleet"]) == (case, fleet))
    problem = load_voyage(case)
    problem = replace(
        pooled(problem, int(machines), operation="direct" if kind == "direct" else "relay"),
        layout=replace(problem.layout, quay=Quay(0, QUAY_Y[case], 0, 3.5)),
        equipment=TRANSFER_CRANE if kind == "rtg" else STRADDLE_CARRIER,
    )
    checked = checked_shift(problem, dispatch(problem), case_folder(case))
    assert checked["finish_s"] == pytest.approx(float(row["dispatcher_finish_s"]), rel=0.02)
    assert finish_bound_s(problem) == pytest.approx(float(row["bound_s"]), rel=0.02)


def test_one_bay_bounds_the_finish_however_many_machines_there_are():
    cranes = (Crane(f"QC{n}", (Step("G", 10),)) for n in range(4))
    problem = pooled(replace(by_bay(*cranes), yard=Yard.from_stock({(A2, "G"): 40})), 9)
    assert finish_bound_s(problem) == 40 * 60 + 30 + 120
    sizes = list(fleet_sizes(problem))
    assert ([size.machines for size in sizes], smallest_fleet(sizes)) == ([1, 2, 3], None)


def test_the_smallest_fleet_that_feeds_the_cranes_is_found():
    problem = load_case("feeder-300")
    problem = replace(problem, equipment=replace(problem.equipment, handling_s=900, trailers=20))
    sizes = {size.machines: size for size in fleet_sizes(problem)}
    assert all(size.finish_s >= size.cranes_s for size in sizes.values())
    two = pooled(problem, 2)
    assert sizes[2].finish_s == evaluate(two, dispatch(two)).finish_s
    sizes = {size.machines: size for size in fleet_sizes(load_case("feeder-300"))}
    smallest = smallest_fleet(sizes.values())
    assert not sizes[smallest.machines - 1].feeds_cranes
    assert max(sizes) == smallest.machines + 2


def test_sizing_a_fleet_stops_at_once_and_refuses_a_call_that_cannot_be_planned():
    assert not list(fleet_sizes(load_case("feeder-300"), lambda: True))
    with pytest.raises(InputError, match="needs 9 SIN20"):
        list(fleet_sizes(by_bay(Crane("QC1", (Step("SIN20", 9),)))))
