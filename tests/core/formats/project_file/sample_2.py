"""A project that uses every key of version 2. version-2.scload holds it for ever."""

from dataclasses import replace

from scload_core.evaluation import evaluate
from scload_core.model import (
    Aboard,
    Assignment,
    Break,
    CallHeader,
    Cargo,
    CargoRules,
    Cell,
    CellLoad,
    Crane,
    DangerousGoods,
    Discharge,
    Edition,
    Fleet,
    Instruction,
    LeftOut,
    Machine,
    Oversize,
    Plan,
    Quay,
    Route,
    Schedule,
    Step,
    Stop,
    StowageEntry,
    Yard,
)
from scload_core.result import Result
from tests.core.formats.project_file.sample import A2, A4, GROUP, sample

CARGO = Cargo(
    iso_code="28P3",
    length_ft=20,
    high_cube=False,
    half_height=True,
    platform=True,
    pallet_wide=False,
    empty=False,
    live_reefer=True,
    temperature_c=-18.5,
    dangerous=(DangerousGoods("3", "1263"),),
    oversize=Oversize(1, 2, 3, 4, 5),
    bundled=("TSTU0000048",),
    operator="XYZ",
    stowage_codes=("AB",),
)
HEADER = CallHeader(
    port="KRPUS",
    next_port="SGSIN",
    carrier="XYZ",
    ship_id="9000003",
    departure="202603020400",
    sender="TERMINAL",
    recipient="LINE",
)
WINDOW = {"weight_kg": 9000, "weight_min_kg": 8000, "weight_max_kg": 10_000, "not_before_s": 60}


def sample_2():
    old = sample()
    pooled, proved = _pooled(old.kept[0]), _proved(old.kept[0])
    entry = StowageEntry(cell=Cell(1, 1, 6), cargo=CARGO, segments="FTX+HAN++AB'", **WINDOW)
    message = replace(
        old.messages[0],
        voyage="021E",
        kind="COPRAR",
        arrival=True,
        function="change",
        reference="2",
        refers_to="1",
        line="XYZ",
        date="202602280900",
        header=HEADER,
        withdrawn=(entry,),
        aboard=(entry,),
        discharges=(entry,),
    )
    told = Instruction("QC1", 1, GROUP, "M1", "A", "01-04", 5, Cell(1, 1, 2), Cell(1, 1, 4), ("B",))
    return replace(
        old,
        problem=_edited(old.problem, pooled),
        kept=(pooled, proved),
        messages=(message,),
        header=HEADER,
        start="2026-03-01T06:00",
        baseline=Edition("2 (7K2F)", (told,), handed_out=True),
        amended=Edition("1 (90QA)", (told,)),
        revisions_used=4,
    )


def _pooled(by_bay):
    problem = replace(
        by_bay.problem,
        layout=replace(by_bay.problem.layout, quay=Quay(0, 90, 3.5, 0)),
        fleet=Fleet(pool=(Machine("M1"), Machine("M2")), operation="direct"),
    )
    dispatch = Assignment("QC1", 1, "M1"), Assignment("QC1", 2, "M2")
    plan = replace(by_bay.plan, dispatch=dispatch)
    flags = {"engine": "hybrid", "engine_failed": True, "repaired": True}
    return Result(problem=problem, plan=plan, nearest=plan, revision=2, **flags)


def _proved(by_bay):
    plan = Plan((Route("QC1", (Stop(0, A4, 2),)),))
    bound_m = evaluate(by_bay.problem, plan).travel_m
    return replace(by_bay, lower_bound_m=bound_m, optimal=True, least_machine_time=True)


def _edited(problem, pooled):
    load = CellLoad(Cell(1, 1, 2), cargo=CARGO, turn=1, lowered_from=Cell(1, 1, 4), **WINDOW)
    crane = Crane(
        "QC1",
        (Step(GROUP, 1, (load,)),),
        moves_per_hour=25,
        from_s=600,
        breaks=(Break(3600, 5400),),
        discharges=(Discharge(Cell(1, 1, 82), "TSTU0000053", 0),),
    )
    aboard = Aboard(cell=Cell(6, 2, 2), container="X", pod="NLRTM", weight_kg=7000, cargo=CARGO)
    return replace(
        problem,
        yard=Yard(containers=(replace(problem.yard.containers[1], cargo=CARGO),)),
        schedule=Schedule((crane,)),
        equipment=replace(problem.equipment, gantry_s=25, drop_s=45, buffer=2, holds_block=True),
        done=pooled.evaluation.moves[:1],
        finish_price=2.5,
        cargo_rules=CargoRules(
            weight_tolerance_kg=None,
            deck_tolerance_kg=0,
            hold_tolerance_kg=5000,
            must_match=frozenset({"operator", "temperature"}),
            place_special=True,
        ),
        vessel=replace(problem.vessel, aboard=(aboard,), accepted_excess_kg=150),
        fleet=Fleet(pool=(Machine("M1", A2, A4), Machine("M2")), out=frozenset({"M2"})),
        now_s=900,
        left_out=(LeftOut("QC1", 2, GROUP, CellLoad(Cell(1, 1, 6)), deleted=True),),
    )
