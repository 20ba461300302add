"""A small project in which no field has its default. version-1.scload holds it for ever."""

from dataclasses import replace

from scload_core.evaluation import evaluate
from scload_core.model import (
    Block,
    CargoRules,
    Cell,
    CellLoad,
    Container,
    Crane,
    Equipment,
    Layout,
    PinnedContainer,
    PinnedStop,
    Plan,
    Problem,
    Restrictions,
    Route,
    Schedule,
    Settings,
    StackLimits,
    Step,
    Stock,
    Stop,
    Vessel,
    Yard,
    YardBay,
)
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.project import Project
from scload_core.result import Result

A2, A4, B1 = YardBay("01", 2), YardBay("01", 4), YardBay("가", 1)
GROUP = "SGSIN20GP"


def sample():
    boxes = (
        Container("TSTU0000011", A2, 1, 1, GROUP, "SGSIN", "20", "GP", 12000),
        Container("OTHER", A2, 1, 2, ""),
        Container("TSTU0000027", A4, 2, 1, GROUP, "SGSIN", "20", "GP", 18000),
        Container("TSTU0000032", B1, 3, 1, GROUP, "SGSIN", "20", "GP", 9000),
    )
    loads = CellLoad(Cell(1, 1, 2), "TSTU0000011"), CellLoad(Cell(1, 1, 4))
    fresh = Problem(
        Layout(
            (Block("01", 0, 5, 8, 3.25), Block("가", -10.5, 40, 6, 6.5)), {(A2, A4): 31.5}, True
        ),
        Yard(containers=boxes),
        Schedule((Crane("QC1", (Step(GROUP, 2, loads),), B1, A2, (10,)),)),
        equipment=Equipment(
            speed_m_s=3.5,
            setup_s=11,
            handling_s=61,
            rehandle_s=121,
            trailer_s=99,
            trailers=3,
            crane_moves_per_hour=28,
            gantry_s=0,
        ),
        inversion_s=50,
        finish_price=0,
        vessel=Vessel(
            stack_limits=StackLimits(
                deck_20_kg=90_000, deck_40_kg=90_000, hold_20_kg=90_000, hold_40_kg=90_000
            )
        ),
        cargo_rules=CargoRules(enforced=False),
    )
    plan = Plan(
        (Route("QC1", (Stop(0, A2, 1, ("TSTU0000011",)), Stop(0, A4, 1, ("TSTU0000027",)))),)
    )
    problem = replace(
        fresh,
        yard=Yard(containers=(replace(boxes[1], tier=0), *boxes[2:])),
        done=evaluate(fresh, plan).moves[:1],
        restrictions=Restrictions(
            pinned_stops=(PinnedStop("QC1", 2, 1, A4),),
            pinned_containers=(PinnedContainer("QC1", 2, "TSTU0000027"),),
            closed_bays=frozenset({YardBay("01", 7)}),
            closed_blocks=frozenset({"가"}),
            held=frozenset({"TSTU0000032"}),
            keep_named=True,
        ),
    )
    settings = Settings(
        engine="paper",
        objective="travel",
        seconds=2.5,
        generations=70,
        seed=9,
        population=50,
        crossover=0.6,
        mutation=0.2,
    )
    result = Result(
        problem=problem,
        plan=plan,
        nearest=plan,
        settings=settings,
        # The file also claims a proof and a bound of 100.5 m. The plan drives 96.5 m, so both go.
        generations=70,
        search_s=1.25,
        name='Night "B"',
        revision=3,
    )
    by_bay = replace(fresh, yard=Yard((Stock(A4, GROUP, 5),)))
    direct = Plan((Route("QC1", (Stop(0, A4, 2),)),))
    named = tuple(
        StowageEntry(container=b.number, pod=b.pod, size=b.size, type=b.type, weight_kg=b.weight_kg)
        for b in boxes
        if b.group
    )
    order = StowageMessage(source="order.edi", vessel="SEA LARK", selects=True, entries=named)
    return Project(
        problem=problem,
        settings=replace(settings, seed=10),
        result=result,
        kept=(Result(problem=by_bay, plan=direct, nearest=direct, settings=settings),),
        vessel="바다 종달새",
        voyage="021E",
        group_names={"SGSGP20GP": GROUP},
        messages=(order,),
        stack_limit_kg=90_000,
    )
