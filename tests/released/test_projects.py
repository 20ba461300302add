"""Projects saved by release 1.0.0 open whole, and keep their plans and figures."""

import csv
import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest

import scload_core as scload
from scload_core import Cell, YardBay
from scload_gui.cli import main

RELEASE = Path(__file__).parent / "1.0.0"
NAMES = ("pusan", "mid-shift", "stowage", "keep-named", "out-of-date")
TIMES = ("metres", "leave_s", "bay_wait_s", "start_s", "end_s", "lift_s", "crane_wait_s")
DANGEROUS = "TSTU0000014"

every_project = pytest.mark.parametrize("name", NAMES)


@pytest.fixture(params=["as released", "saved by the API", "saved by the command"])
def path_of(request, tmp_path):
    """Gives a copy of a released project, untouched or saved again by today's code."""

    def path_of(name):
        path = Path(shutil.copy(RELEASE / f"{name}.scload", tmp_path))
        if request.param == "saved by the API":
            scload.save_project(scload.open_project(path), path)
        elif request.param == "saved by the command":
            assert main(["plan", str(path), "--save", str(path)]) == 0
        return path

    return path_of


def figures(evaluation):
    names = "travel_m", "setups", "rehandles", "inversions", "cost_s", "finish_s"
    return pytest.approx(tuple(getattr(evaluation, name) for name in names))


def bay(record):
    return record and YardBay(record["block"], record["bay"])


def assert_has(value, record):
    """Every key of a version 1 record is an attribute with the same value."""
    for key, stored in record.items():
        if key not in ("block", "bay"):
            assert getattr(value, key) == stored, key
    if "block" in record:
        assert value.bay == bay(record)


def assert_all_have(values, records):
    for value, record in zip(values, records, strict=True):
        assert_has(value, record)


def assert_problem(problem, record):
    layout, yard = record["layout"], record["yard"]
    assert problem.layout.guessed == layout["guessed"]
    assert_all_have(problem.layout.blocks, layout["blocks"])
    distances = {(bay(d["from"]), bay(d["to"])): d["metres"] for d in layout["distances"]}
    assert dict(problem.layout.distances) == distances
    assert_all_have(problem.yard.counts, yard["stock"])
    assert_all_have(problem.yard.containers, yard["containers"])
    for crane, stored in zip(problem.schedule.cranes, record["cranes"], strict=True):
        assert (crane.name, list(crane.sequences)) == (stored["name"], stored["sequences"])
        assert (crane.start, crane.finish) == (bay(stored["start"]), bay(stored["finish"]))
        for step, kept in zip(crane.steps, stored["steps"], strict=True):
            assert (step.group, step.quantity) == (kept["group"], kept["quantity"])
            loads = [{"cell": str(load.cell), "container": load.container} for load in step.loads]
            assert loads == kept["cells"]
    assert_has(problem.equipment, record["equipment"])
    limits, stored = problem.restrictions, record["restrictions"]
    assert_all_have(limits.pinned_stops, stored["pinned_stops"])
    assert_all_have(limits.pinned_containers, stored["pinned_containers"])
    assert limits.closed_bays == set(map(bay, stored["closed_bays"]))
    assert limits.closed_blocks == set(stored["closed_blocks"])
    assert (limits.held, limits.keep_named) == (set(stored["held"]), stored["keep_named"])
    for move, done in zip(problem.done, record["done"], strict=True):
        assert_has(move, {key: done[key] for key in ("crane", "group", "block", "bay", *TIMES)})
        assert (move.number, move.step + 1) == (done["move"], done["step"])
        assert (str(move.cell), list(move.blockers)) == (done["cell"], done["blockers"])
        assert_has(move.container, done["container"])
    assert problem.inversion_s == record["inversion_s"]


def assert_routes(plan, records):
    for route, record in zip(plan.routes, records, strict=True):
        assert route.crane == record["crane"]
        assert [(s.step + 1, s.bay, s.quantity, list(s.containers)) for s in route.stops] == [
            (s["step"], bay(s), s["quantity"], s["containers"]) for s in record["stops"]
        ]


@every_project
def test_every_value_in_the_released_file_is_there(name, path_of):
    record = json.loads((RELEASE / f"{name}.scload").read_bytes())
    project = scload.open_project(path_of(name))
    assert_has(project, {key: record[key] for key in ("vessel", "voyage", "stack_limit_kg")})
    assert dict(project.group_names) == {m["from"]: m["to"] for m in record["group_names"]}
    assert_has(project.settings, record["settings"])
    assert_problem(project.problem, record["problem"])
    for message, stored in zip(project.messages, record["messages"], strict=True):
        assert_has(message, {key: stored[key] for key in ("source", "vessel", "selects")})
        entries = [{"container": box.pop("number"), **box} for box in stored["containers"]]
        assert_all_have(message.entries, entries)
    plans = record["plan"], *record["kept_plans"]
    for result, plan in zip((project.result, *project.kept), plans, strict=True):
        assert_problem(result.problem, record["problem"] | plan.pop("problem"))
        assert_routes(result.plan, plan.pop("routes"))
        assert_routes(result.nearest, plan.pop("nearest_routes"))
        assert_has(result.settings, plan.pop("settings"))
        assert_has(result, plan)
    assert project.out_of_date == (name == "out-of-date")


@every_project
def test_the_exports_are_unchanged(name, path_of, tmp_path):
    path = path_of(name)
    before = path.read_bytes()
    outputs = [f"--{kind}={tmp_path / kind}" for kind in ("routes", "moves", "summary")]
    assert main(["plan", str(path), *outputs]) == 0
    for kind in ("routes", "moves"):
        assert (tmp_path / kind).read_bytes() == (RELEASE / f"{name}.{kind}.csv").read_bytes()
    released = json.loads((RELEASE / f"{name}.summary.json").read_bytes())
    summary = json.loads((tmp_path / "summary").read_bytes())
    assert {key: summary[key] for key in released} == released
    assert path.read_bytes() == before


@every_project
def test_every_move_keeps_its_times(name, path_of):
    result = scload.open_project(path_of(name)).result
    with (RELEASE / f"{name}.times.csv").open(encoding="utf-8", newline="") as stream:
        rows = list(csv.DictReader(stream))
    for evaluation in (result.evaluation, scload.evaluate(result.problem, result.plan)):
        for move, row in zip(evaluation.moves, rows, strict=True):
            assert (move.crane, move.number) == (row["crane"], int(row["move"]))
            assert list(move.blockers) == row["blockers"].split()
            released = {key: float(row[key]) for key in TIMES}
            assert {key: getattr(move, key) for key in TIMES} == pytest.approx(released, abs=1e-5)


@every_project
def test_saving_again_changes_nothing(name, path_of):
    assert scload.open_project(path_of(name)) == scload.open_project(RELEASE / f"{name}.scload")


@every_project
def test_it_can_be_planned_again(name, path_of):
    path = path_of(name)
    before = scload.open_project(path)
    assert main(["plan", str(path), "--engine=hybrid", "--generations=1", f"--save={path}"]) == 0
    after = scload.open_project(path)
    assert after.result.problem == after.problem == before.problem
    assert after.result.revision == before.result.revision + 1
    assert after.kept == before.kept


def test_a_proved_plan_with_final_positions_and_distances(path_of):
    project = scload.open_project(path_of("pusan"))
    result, home = project.result, YardBay("1", 1)
    assert sum(project.problem.yard.stock.values()) == 128
    assert [crane.finish for crane in project.problem.schedule.cranes] == [home, home]
    assert project.problem.layout.distance(home, YardBay("2", 3)) == 90
    assert project.problem.layout.distance(YardBay("2", 3), home) == 140.5
    assert (result.optimal, result.lower_bound_m, result.gap) == (True, 1660, 0)
    assert figures(result.evaluation) == (1660, 24, 0, 0, 775, 8599.5)


def test_a_call_in_the_middle_of_a_shift(path_of):
    project = scload.open_project(path_of("mid-shift"))
    problem = project.problem
    assert (project.vessel, project.voyage, project.stack_limit_kg) == ("부산호", "021E", 90_000)
    assert dict(project.group_names) == {"NLRTM40HQ": "NLRTM40HC"}
    assert (len(problem.yard.containers), len(problem.done), problem.inversion_s) == (83, 7, 45)
    assert (problem.equipment.speed_m_s, problem.equipment.trailers) == (3.2, 3)
    limits = problem.restrictions
    assert limits.pinned_stops == (scload.PinnedStop("QC2", 6, 2, YardBay("B1", 3)),)
    assert limits.pinned_containers == (scload.PinnedContainer("QC1", 10, "DEMU2439219"),)
    assert (limits.closed_bays, limits.closed_blocks) == ({YardBay("A1", 12)}, {"C2"})
    assert limits.held == {"TSTU8572309"}
    nearest, earlier = project.kept
    assert (nearest.name, earlier.name) == ("Nearest", "Before the shift")
    assert figures(nearest.evaluation) == (1031.5, 12, 10, 3, 1797.34375, 2293.75)
    assert figures(earlier.evaluation) == (897.5, 9, 3, 1, 835.46875, 2270.15625)
    assert figures(project.result.evaluation) == (1210.5, 10, 6, 1, 1283.28125, 2249.84375)


def test_a_heavy_forty_on_two_light_twenties_stays_uncounted(path_of):
    evaluation = scload.open_project(path_of("mid-shift")).result.evaluation
    kg = {move.cell: move.container.weight_kg for move in evaluation.moves}
    assert (kg[Cell(14, 2, 6)], kg[Cell(13, 2, 4)] + kg[Cell(15, 2, 4)]) == (26_120, 10_130)
    assert (kg[Cell(2, 2, 6)], kg[Cell(1, 2, 4)] + kg[Cell(3, 2, 4)]) == (22_570, 13_050)
    assert evaluation.inversions == 1


def test_a_plan_that_moved_dangerous_goods_is_kept_as_it_was(path_of):
    project = scload.open_project(path_of("stowage"))
    first = project.problem.schedule.cranes[0].steps[0].loads[0]
    assert (first.cell, first.container) == (Cell(1, 1, 2), DANGEROUS)
    cells = {move.container.number: move.cell for move in project.result.evaluation.moves}
    assert cells[DANGEROUS] == Cell(13, 1, 82)
    assert figures(project.result.evaluation) == (209, 7, 1, 1, 277.25, 1020)


def test_named_containers_stay_in_their_cells(path_of):
    project = scload.open_project(path_of("keep-named"))
    steps = [step for crane in project.problem.schedule.cranes for step in crane.steps]
    named = {load.cell: load.container for step in steps for load in step.loads}
    again = scload.solve(project.problem, replace(project.settings, generations=1))
    for result in (project.result, again):
        assert {move.cell: move.container.number for move in result.evaluation.moves} == named
    assert figures(project.result.evaluation) == (446, 7, 2, 0, 396.5, 1020)


def test_an_out_of_date_plan_keeps_its_own_problem(path_of, capsys):
    path = path_of("out-of-date")
    project = scload.open_project(path)
    now, then = project.problem, project.result.problem
    assert (len(now.schedule.cranes[0].steps), now.equipment.speed_m_s) == (4, 2)
    assert (len(then.schedule.cranes[0].steps), then.equipment.speed_m_s) == (5, 4)
    assert figures(project.result.evaluation) == (862, 12, 0, 0, 395.5, 7183)
    capsys.readouterr()
    assert main(["plan", str(path)]) == 0
    assert "out of date" in capsys.readouterr().err


def test_the_kept_messages_apply_to_a_later_yard_list(path_of):
    path = path_of("stowage")
    yard = f"--yard={RELEASE / 'inputs/yard.csv'}"
    assert main(["plan", str(path), yard, "--generations=1", f"--save={path}"]) == 0
    boxes = {box.number: box for box in scload.open_project(path).problem.yard.containers}
    assert (boxes[DANGEROUS].group, boxes[DANGEROUS].weight_kg) == ("SGSIN20GP", 21_000)
    assert boxes["TSTU0000605"].group == ""
