"""A program written for release 1.0.0, with all that its docs/api.md promised."""

from dataclasses import replace
from pathlib import Path

import pytest

import scload_core as scload
from scload_core import (
    Block,
    Cell,
    CellLoad,
    Container,
    Crane,
    Equipment,
    Evaluation,
    Generation,
    InputError,
    InvalidPlanError,
    Layout,
    Move,
    PinnedContainer,
    PinnedStop,
    Plan,
    Problem,
    Project,
    Restrictions,
    Result,
    Route,
    Schedule,
    Settings,
    Step,
    Stock,
    Stop,
    Yard,
    YardBay,
)
from tests.support import CASES

INPUTS = Path(__file__).parent / "1.0.0" / "inputs"
PUSAN = [CASES / "pusan" / f"{name}.csv" for name in ("layout", "yard", "schedule")]
QUICK = Settings(generations=2)

NEAR, FAR = YardBay("A", 2), YardBay("A", 9)
LAYOUT = Layout((Block("A", 0, 0, 20, 6.5),))
BY_BAY = Problem(
    LAYOUT,
    Yard((Stock(NEAR, "SIN20", 5), Stock(FAR, "SIN20", 5))),
    Schedule((Crane("QC1", (Step("SIN20", 4),), NEAR),)),
)

LIGHT = Container("TSTU0000014", NEAR, 1, 1, "SGSIN20GP", "SGSIN", "20", "GP", 8000)
OTHER_SHIP = Container("TSTU0000020", NEAR, 1, 2, "")
HEAVY = Container("TSTU0000035", FAR, 1, 1, "SGSIN20GP", "SGSIN", "20", "GP", 20_000)
LOADS = CellLoad(Cell(1, 1, 2)), CellLoad(Cell(1, 1, 4))
BY_CONTAINER = Problem(
    LAYOUT,
    Yard((), (LIGHT, OTHER_SHIP, HEAVY)),
    Schedule((Crane("QC1", (Step("SGSIN20GP", 2, LOADS),), NEAR),)),
)
LIGHT_FIRST = Plan(
    (Route("QC1", (Stop(0, NEAR, 1, (LIGHT.number,)), Stop(0, FAR, 1, (HEAVY.number,)))),)
)
DONE = Move(
    crane="QC1",
    number=1,
    step=0,
    group="SIN20",
    bay=FAR,
    container=None,
    cell=None,
    blockers=(),
    metres=45.5,
    leave_s=0,
    bay_wait_s=0,
    start_s=30,
    end_s=90,
    lift_s=210,
    crane_wait_s=0,
)


def restricted(problem, **limits):
    return replace(problem, restrictions=Restrictions(**limits))


def with_cranes(*cranes):
    return replace(BY_BAY, schedule=Schedule(cranes))


def plan_of(*stops):
    return Plan((Route("QC1", stops),))


def values(value, names):
    return [getattr(value, name) for name in names.split()]


def test_the_public_names():
    names = """Block Cell CellLoad Container Crane Equipment Evaluation Generation InputError
        InvalidPlanError Layout Move PinnedContainer PinnedStop Plan Problem Project Restrictions
        Result Route Schedule Settings Step Stock Stop Yard YardBay __version__ check evaluate
        open_project read_problem save_project solve"""
    assert set(names.split()) <= set(scload.__all__)
    assert int(scload.__version__.split(".")[0]) >= 1
    assert issubclass(InputError, ValueError)
    assert issubclass(InvalidPlanError, ValueError)


# Each value with its documented arguments, in order: first the positional, then the named.
SIGNATURES = [
    (YardBay, {"block": "A", "bay": 2}, {}),
    (Block, {"name": "A", "x": 1, "y": 2, "bays": 20, "bay_pitch": 6.5}, {}),
    (Layout, {"blocks": LAYOUT.blocks, "distances": {(NEAR, FAR): 7}, "guessed": True}, {}),
    (Stock, {"bay": NEAR, "group": "G", "quantity": 3}, {}),
    (
        Container,
        {
            "number": "TSTU0000014",
            "bay": NEAR,
            "row": 3,
            "tier": 0,
            "group": "G",
            "pod": "SGSIN",
            "size": "40",
            "type": "HC",
            "weight_kg": 9000,
        },
        {},
    ),
    (Yard, {"counts": BY_BAY.yard.counts, "containers": ()}, {}),
    (Yard, {"counts": (), "containers": (LIGHT,)}, {}),
    (Cell, {"bay": 1, "row": 3, "tier": 82}, {}),
    (CellLoad, {"cell": Cell(1, 1, 2), "container": "TSTU0000014"}, {}),
    (Step, {"group": "G", "quantity": 2, "loads": LOADS}, {}),
    (
        Crane,
        {"name": "QC1", "steps": (Step("G", 1),), "start": NEAR, "finish": FAR, "sequences": (10,)},
        {},
    ),
    (Schedule, {"cranes": BY_BAY.schedule.cranes}, {}),
    (PinnedStop, {"crane": "QC1", "move": 2, "quantity": 3, "bay": FAR}, {}),
    (PinnedContainer, {"crane": "QC1", "move": 2, "container": "TSTU0000014"}, {}),
    (Stop, {"step": 0, "bay": NEAR, "quantity": 1, "containers": ("TSTU0000014",)}, {}),
    (Route, {"crane": "QC1", "stops": (Stop(0, NEAR, 4),)}, {}),
    (Plan, {"routes": LIGHT_FIRST.routes}, {}),
    (
        Equipment,
        {},
        {
            "speed_m_s": 3,
            "setup_s": 5,
            "handling_s": 50,
            "rehandle_s": 70,
            "trailer_s": 80,
            "trailers": 2,
            "crane_moves_per_hour": 40,
        },
    ),
    (
        Restrictions,
        {},
        {
            "pinned_stops": (PinnedStop("QC1", 1, 1, FAR),),
            "pinned_containers": (PinnedContainer("QC1", 2, "TSTU0000014"),),
            "closed_bays": frozenset({NEAR}),
            "closed_blocks": frozenset({"B"}),
            "held": frozenset({"TSTU0000020"}),
            "keep_named": True,
        },
    ),
    (
        Settings,
        {},
        {
            "engine": "paper",
            "objective": "travel",
            "seconds": 5,
            "generations": 3,
            "seed": 9,
            "population": 30,
            "crossover": 0.5,
            "mutation": 0.2,
        },
    ),
    (
        Problem,
        {"layout": LAYOUT, "yard": BY_BAY.yard, "schedule": BY_BAY.schedule},
        {
            "equipment": Equipment(trailers=2),
            "restrictions": Restrictions(keep_named=True),
            "done": (DONE,),
            "inversion_s": 45,
        },
    ),
    (
        Project,
        {},
        {
            "problem": BY_BAY,
            "settings": QUICK,
            "result": None,
            "kept": (),
            "vessel": "SEA LARK",
            "voyage": "021E",
        },
    ),
]


@pytest.mark.parametrize(
    ("kind", "positional", "named"), SIGNATURES, ids=[kind.__name__ for kind, *_ in SIGNATURES]
)
def test_a_value_takes_its_arguments_and_is_immutable(kind, positional, named):
    value = kind(*positional.values(), **named)
    assert value == kind(**positional, **named)
    for name, given in (positional | named).items():
        assert getattr(value, name) == given
        with pytest.raises(AttributeError):
            setattr(value, name, given)
        if kind not in (YardBay, Cell):
            assert replace(value, **{name: given}) == value


def test_the_defaults():
    assert (dict(LAYOUT.distances), LAYOUT.guessed) == ({}, False)
    assert values(Yard(), "counts containers") == [(), ()]
    assert values(OTHER_SHIP, "pod size type weight_kg") == ["", "", "", None]
    assert values(Crane("QC1", ()), "start finish sequences") == [None, None, ()]
    assert (Step("G", 1).loads, LOADS[0].container, Stop(0, NEAR, 1).containers) == ((), "", ())
    assert values(Equipment(), "speed_m_s setup_s handling_s rehandle_s") == [4, 15, 60, 90]
    assert values(Equipment(), "trailer_s trailers crane_moves_per_hour") == [120, 4, 30]
    assert values(Settings(), "engine population crossover mutation") == ["hybrid", 400, 0.7, 0.1]
    assert values(BY_BAY, "done inversion_s restrictions") == [(), 30, Restrictions()]


def test_distances_and_stock():
    blocks, other = (*LAYOUT.blocks, Block("B", 0, 50, 20, 6.5)), YardBay("B", 3)
    layout = Layout(blocks, {(FAR, NEAR): 100})
    assert (layout.distance(NEAR, FAR), layout.distance(FAR, NEAR)) == (45.5, 100)
    assert layout.distance(NEAR, other) == 13 + 50 + 19.5
    assert dict(BY_BAY.yard.stock) == {(NEAR, "SIN20"): 5, (FAR, "SIN20"): 5}
    assert dict(BY_CONTAINER.yard.stock) == {(NEAR, "SGSIN20GP"): 1, (FAR, "SGSIN20GP"): 1}


def test_plan_from_files_and_save(tmp_path):
    problem = scload.read_problem(*map(str, PUSAN))
    assert scload.read_problem(*reversed(PUSAN)) == problem
    result = scload.solve(problem, Settings(seconds=5, generations=2))
    assert isinstance(result, Result)
    assert (result.problem, result.settings.generations) == (problem, 2)
    assert [sum(stop.quantity for stop in route.stops) for route in result.plan.routes] == [58, 70]
    assert result.evaluation == scload.evaluate(problem=problem, plan=result.plan)
    assert result.nearest_evaluation == scload.evaluate(problem, result.nearest)
    assert result.nearest_evaluation.travel_m == 1685
    assert result.travel_m >= 1361
    assert result.saving == pytest.approx(1 - result.travel_m / 1685)
    assert result.generations <= 2
    assert result.search_s >= 0

    project, path = Project(problem=problem, result=result, kept=(result,)), tmp_path / "a.scload"
    scload.save_project(project, str(path))
    assert scload.open_project(str(path)) == project
    assert not project.out_of_date
    scload.save_project(project=replace(project, problem=BY_BAY), path=path)
    assert scload.open_project(path=path).out_of_date


def test_change_a_problem_and_plan_again():
    first = scload.solve(BY_BAY)
    assert first.travel_m == 0
    closed = restricted(BY_BAY, closed_bays=frozenset({NEAR}))
    assert scload.check(problem=closed) == []
    assert scload.solve(closed, warm_start=first.plan).travel_m == 45.5


def test_the_exact_engine_proves_its_plan():
    problem = scload.read_problem(*(CASES / "pusan-qc2" / path.name for path in PUSAN))
    result = scload.solve(problem, Settings(engine="exact"))
    assert values(result, "travel_m lower_bound_m gap") == pytest.approx([629, 629, 0])
    assert result.optimal


def test_generations_are_reported_and_a_search_can_be_stopped():
    problem, seen = scload.read_problem(*PUSAN), []
    settings = Settings(engine="paper", generations=10**6, population=20)
    result = scload.solve(problem, settings, lambda: len(seen) >= 3, seen.append)
    assert 3 <= len(seen) < 10**6
    assert result.travel_m >= 1361
    assert [g.number for g in seen] == sorted(g.number for g in seen)
    for generation in seen:
        assert isinstance(generation, Generation)
        assert 1361 <= generation.best <= generation.mean <= generation.worst
        assert (generation.nearest, generation.unit) == (1685, "m")
        assert generation.bound is None or generation.bound <= 1361 + 1e-6
        assert generation.elapsed_s >= 0
        assert 0 <= generation.progress <= 1


def test_a_balanced_search_reports_seconds():
    files = (CASES / "made-up-voyage" / f"{n}.csv" for n in ("layout", "containers", "load_list"))
    problem, seen = scload.read_problem(*files), []
    result = scload.solve(
        problem=problem,
        settings=QUICK,
        stop=lambda: False,
        on_generation=seen.append,
        warm_start=None,
    )
    assert seen[-1].unit == "s"
    assert len({move.container.number for move in result.evaluation.moves}) == 240
    for move in result.evaluation.moves:
        assert move.group == move.container.pod + move.container.size + move.container.type


def test_a_plan_made_by_hand_is_measured():
    # One hatch, so the crane does not travel.
    evaluation = scload.evaluate(BY_CONTAINER, LIGHT_FIRST)
    assert isinstance(evaluation, Evaluation)
    assert values(evaluation, "travel_m setups rehandles inversions") == [45.5, 1, 1, 1]
    assert (evaluation.cost_s, evaluation.finish_s) == (45.5 / 4 + 15 + 90 + 30, 510)
    (route,) = evaluation.routes
    assert values(route, "crane travel_m setups rehandles finish_s") == ["QC1", 45.5, 1, 1, 510]
    first, second = evaluation.moves
    assert route.moves == (first, second)
    assert values(first, "crane number step group bay") == ["QC1", 1, 0, "SGSIN20GP", NEAR]
    assert values(first, "container cell blockers") == [LIGHT, Cell(1, 1, 2), (OTHER_SHIP.number,)]
    times = "metres leave_s bay_wait_s start_s end_s lift_s crane_wait_s"
    assert values(first, times) == [0, 0, 0, 0, 150, 270, 0]
    assert values(second, times) == [45.5, 150, 0, 176.375, 236.375, 390, 0]


def test_a_result_made_by_hand_is_saved(tmp_path):
    plan, yardstick = plan_of(Stop(0, NEAR, 4)), plan_of(Stop(0, FAR, 4))
    result = Result(problem=BY_BAY, plan=plan, nearest=yardstick)
    assert values(result, "travel_m saving lower_bound_m gap optimal") == [0, 1, None, None, False]
    bounded = Result(
        problem=BY_BAY,
        settings=QUICK,
        plan=yardstick,
        nearest=yardstick,
        lower_bound_m=36.4,
        optimal=False,
        generations=2,
        search_s=0.5,
    )
    assert bounded.gap == pytest.approx(0.25)
    project = Project(problem=BY_BAY, result=result, kept=(bounded,))
    scload.save_project(project, tmp_path / "a.scload")
    assert scload.open_project(tmp_path / "a.scload") == project


def test_done_moves_and_pins_are_honoured():
    problem = restricted(BY_BAY, pinned_stops=(PinnedStop("QC1", 3, 1, NEAR),))
    moves = scload.solve(replace(problem, done=(DONE,)), QUICK).evaluation.moves
    assert (moves[0], moves[2].bay, len(moves)) == (DONE, NEAR, 4)
    pinned = restricted(BY_CONTAINER, pinned_containers=(PinnedContainer("QC1", 2, HEAVY.number),))
    assert scload.solve(pinned, QUICK).plan.routes[0].stops == LIGHT_FIRST.routes[0].stops


def test_stowage_messages_give_cranes_and_group_names():
    with pytest.warns(UserWarning, match=r"yard\.csv|ship\.edi|guessed"):
        problem = scload.read_problem(INPUTS / "ship.edi", INPUTS / "yard.csv", cranes=2)
    assert problem.layout.guessed
    assert [crane.name for crane in problem.schedule.cranes] == ["QC1", "QC2"]
    groups = {step.group for crane in problem.schedule.cranes for step in crane.steps}
    assert groups == {"SGSIN20GP", "SGSIN40HC", "HKHKG40RH", "NLRTM40HC"}
    assert {box.group for box in problem.yard.containers} == {*groups, ""}
    assert scload.check(problem) == []


def test_bad_input_names_its_place(tmp_path):
    path = tmp_path / "yard.csv"
    path.write_text("block,bay,group,quantity\nA,1,SIN20,4\nA,2,SIN20,many\n")
    with pytest.raises(InputError) as caught:
        scload.read_problem(path)
    assert (caught.value.source, caught.value.row) == ("yard.csv", 3)
    assert "many" in caught.value.cause
    with pytest.raises(InputError):
        scload.open_project(path)
    with pytest.raises(InputError):
        Stock(NEAR, "SIN20", -1)
    with pytest.raises(InputError):
        Yard(BY_BAY.yard.counts, (LIGHT,))


@pytest.mark.parametrize(
    ("plan", "rule"),
    [
        (plan_of(Stop(0, NEAR, 3)), "QC1 has 3 picks for 4 moves"),
        (plan_of(Stop(0, YardBay("A", 3), 4)), "QC1 move 1 finds no SIN20 to pick in bay A/3"),
        (Plan((Route("QC9", ()),)), "QC9 is not in the work schedule"),
    ],
)
def test_an_invalid_plan_names_the_rule(plan, rule):
    with pytest.raises(InvalidPlanError, match=rule):
        scload.evaluate(BY_BAY, plan)


def pinned(*pins, **limits):
    return restricted(
        BY_CONTAINER, pinned_containers=tuple(PinnedContainer("QC1", *p) for p in pins), **limits
    )


FOUR = (Step("SIN20", 4),)
NAMED = Schedule(
    (Crane("QC1", (Step("SGSIN20GP", 1, (CellLoad(Cell(1, 1, 2), "TSTU0000040"),)),)),)
)
FAULTS = {
    "no steps": (with_cranes(), ["The work schedule has no steps"]),
    "stock off the layout": (
        replace(BY_BAY, yard=Yard((Stock(YardBay("Z", 1), "SIN20", 4),))),
        ["The yard has stock in block Z, which the layout lacks"],
    ),
    "start and finish off the layout": (
        with_cranes(Crane("QC1", FOUR, YardBay("A", 21), YardBay("Z", 1))),
        [
            "Crane QC1 starts in bay A/21, but block A has bays 1 to 20",
            "Crane QC1 finishes in block Z, which the layout lacks",
        ],
    ),
    "done off the layout": (
        replace(BY_BAY, done=(replace(DONE, bay=YardBay("A", 30)),)),
        ["Work was done in bay A/30, but block A has bays 1 to 20"],
    ),
    "done by an unknown crane": (
        replace(BY_BAY, done=(replace(DONE, crane="QC9"),)),
        ["Crane QC9 has done work but is not in the work schedule"],
    ),
    "done but changed": (
        replace(BY_BAY, done=(replace(DONE, group="HKG20"),)),
        ["Move 1 of QC1 is done, but its step has been changed"],
    ),
    "done but in the yard": (
        replace(
            BY_CONTAINER,
            done=(replace(DONE, group=HEAVY.group, container=HEAVY, cell=Cell(1, 1, 2)),),
        ),
        ["Container TSTU0000035 is loaded but still stands in the yard"],
    ),
    "shortage": (
        with_cranes(Crane("QC1", (Step("SIN20", 11),), sequences=(10,))),
        ["QC1 step 10 needs 11 SIN20; the yard has 10"],
    ),
    "shared shortage": (
        with_cranes(Crane("QC1", FOUR), Crane("QC2", (Step("SIN20", 7),))),
        ["QC2 step 1 needs 7 SIN20; the yard has 6 left (all steps need 11, of 10)"],
    ),
    "closed bays": (
        restricted(BY_BAY, closed_bays=frozenset({NEAR, FAR})),
        [
            "QC1 step 1 needs 4 SIN20; the yard has 0, because bay A/2 is closed and bay A/9 "
            "is closed"
        ],
    ),
    "closed block": (
        restricted(BY_BAY, closed_blocks=frozenset({"A"})),
        ["QC1 step 1 needs 4 SIN20; the yard has 0, because block A is closed"],
    ),
    "pin past the end": (
        restricted(BY_BAY, pinned_stops=(PinnedStop("QC1", 5, 1, FAR),)),
        ["The pin of QC1 move 5 to bay A/9 cannot be met: the work schedule has no such move"],
    ),
    "pin in a closed bay": (
        restricted(
            BY_BAY, pinned_stops=(PinnedStop("QC1", 1, 2, FAR),), closed_bays=frozenset({FAR})
        ),
        ["The pin of QC1 moves 1-2 to bay A/9 cannot be met: bay A/9 is closed"],
    ),
    "pin beyond the stock": (
        restricted(BY_CONTAINER, pinned_stops=(PinnedStop("QC1", 1, 2, FAR),)),
        [
            "The pin of QC1 moves 1-2 to bay A/9 cannot be met: bay A/9 has 1 SGSIN20GP to "
            "pick, not 2"
        ],
    ),
    "pin of an absent container": (
        pinned((1, "TSTU0000040")),
        ["The pin of TSTU0000040 to QC1 move 1 cannot be met: the container is not in the yard"],
    ),
    "pin of another ship's": (
        pinned((1, OTHER_SHIP.number)),
        [
            "The pin of TSTU0000020 to QC1 move 1 cannot be met: the move needs SGSIN20GP, "
            "and the container is not for this ship"
        ],
    ),
    "pin on hold": (
        pinned((1, HEAVY.number), held=frozenset({HEAVY.number})),
        [
            "The pin of TSTU0000035 to QC1 move 1 cannot be met: the container is on hold",
            "QC1 step 1 needs 2 SGSIN20GP; the yard has 1, because TSTU0000035 is on hold",
        ],
    ),
    "one container pinned twice": (
        pinned((1, HEAVY.number), (2, HEAVY.number)),
        [
            "The pin of TSTU0000035 to QC1 move 2 contradicts the pin of TSTU0000035 to QC1 move 1",
            "The pin of TSTU0000035 to QC1 move 1 and the pin of TSTU0000035 to QC1 move 2 "
            "cannot be met: bay A/9 has 1 SGSIN20GP to pick, not 2",
        ],
    ),
    "one move pinned twice": (
        pinned((1, HEAVY.number), (1, LIGHT.number)),
        ["The pin of TSTU0000014 to QC1 move 1 contradicts the pin of TSTU0000035 to QC1 move 1"],
    ),
    "named container absent": (
        restricted(replace(BY_CONTAINER, schedule=NAMED), keep_named=True),
        [
            "The stowage of TSTU0000040 in cell 0010102 cannot be met: the container is not "
            "in the yard"
        ],
    ),
}


@pytest.mark.parametrize(("problem", "sentences"), FAULTS.values(), ids=FAULTS)
def test_check_gives_its_sentences_and_solve_refuses(problem, sentences):
    assert scload.check(problem) == sentences
    with pytest.raises(InputError) as caught:
        scload.solve(problem)
    assert all(sentence in str(caught.value) for sentence in sentences)
