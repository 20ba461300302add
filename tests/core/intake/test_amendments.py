"""Messages that amend each other: in one file, in one drop, and on different days."""

from dataclasses import replace
from itertools import permutations

import pytest

from scload_core.formats import project_bytes, read_file, read_stowage
from scload_core.formats.imported import Imported
from scload_core.formats.project_file import parse_project
from scload_core.intake import apply, arrival_port, folded, map_groups, standing_notes
from scload_core.model import Cell, Container, Problem, Yard, YardBay
from scload_core.model.cargo import Cargo, CargoRules, DangerousGoods
from scload_core.model.stowage import StowageEntry
from scload_core.project import Project
from tests.core.formats.edifact.samples import message, number, three, unit
from tests.support import CASES

FAULTS = CASES.parent / "faults"


def edi(text, name, **choices):
    return read_stowage(text.encode(), name).loads(**choices)


def yard(*serials, **cargo):
    boxes = (
        Container(
            number(n), YardBay("A", n), 1, 1, "SGSIN20GP", "SGSIN", "20", "GP", cargo=Cargo(**cargo)
        )
        for n in serials
    )
    return Imported(source="yard.csv", kind="yard", yard=Yard(containers=tuple(boxes)))


def order(reference, function, *serials, amends="", line="LINE"):
    bgm = f"BGM+45+{reference}+{function}" + (f"'RFF+ACW:{amends}" if amends else "")
    text = message("COPRAR", *(unit("COPRAR", "", number(n)) for n in serials), bgm=bgm)
    return text.replace("+LINE+", f"+{line}+")


def day_by_day(imports):
    project = Project()
    for item in imports:
        project = parse_project(project_bytes(apply(project, [item]).project), "call.scload")
    return project


def going(project):
    return [box.bay.bay for box in project.problem.yard.containers if box.group]


def cells(project):
    return sorted(str(load.cell) for load in project.problem.schedule.loads)


ORDER = order("A", 9, 1, 2, 3)


@pytest.mark.parametrize(
    ("later", "bays"),
    [
        ([order("B", 2, 4, amends="A")], [1, 2, 3, 4]),
        ([order("B", 3, 1, amends="A")], [2, 3]),
        ([order("B", 3, 1)], [2, 3]),
        ([order("B", 3, 1, amends="LOST")], [2, 3]),
        ([order("B", 5, 2, 4, amends="A")], [2, 4]),
        ([order("B", 5, 2, 4)], [2, 4]),
        ([order("B", 1, 1, amends="A")], []),
        ([order("B", 3, 1), order("C", 2, 1)], [1, 2, 3]),
        ([order("B", 2, 4), order("C", 5, 5, amends="A")], [5]),
        ([order("A", 9, 5, line="OTHER"), order("C", 5, 4, amends="A")], [4, 5]),
        ([order("X", 9, 5), order("C", 1, amends="A")], [5]),
    ],
    ids=lambda value: str(value)[-6:],
)
def test_orders_apply_by_their_function(later, bays):
    texts, boxes = [ORDER, *later], yard(1, 2, 3, 4, 5)
    files = [edi(text, f"{n}.edi") for n, text in enumerate(texts)]
    assert going(apply(Project(), [boxes, edi("".join(texts), "all.edi")]).project) == bays
    assert going(apply(Project(), [boxes, *files]).project) == bays
    assert going(day_by_day([boxes, *files])) == going(day_by_day([*files, boxes])) == bays


@pytest.mark.parametrize("later", ["order_replaced.edi", "order_deleted.edi"])
def test_an_amendment_may_come_before_its_original(later):
    files = [read_file(FAULTS / name) for name in ("yard.csv", "order.edi", later)]
    for imports in permutations(files):
        assert going(apply(Project(), imports).project) == going(day_by_day(imports)) == [3, 5]


def test_a_deletion_alone_keeps_its_container_behind():
    intake = apply(Project(), [yard(1, 2), edi(order("B", 3, 1), "gone.edi")])
    assert going(intake.project) == [2]
    assert "which is not here" in intake.notes[0]


def test_an_amendment_does_not_replace_a_file_of_its_name():
    files = [edi(text, "coprar.edi") for text in (ORDER, order("B", 2, 4))]
    assert going(day_by_day([yard(1, 2, 3, 4, 5), *files])) == [1, 2, 3, 4]


def test_a_changed_weight_reaches_the_yard():
    change = order("B", 4, 1).replace("12000", "21000")
    project = day_by_day([yard(1, 2), edi(ORDER, "a.edi"), edi(change, "b.edi")])
    assert [box.weight_kg for box in project.problem.yard.containers] == [21000, 12000]
    assert going(project) == [1, 2]


@pytest.mark.parametrize(
    ("function", "left"),
    [(2, "0010102 0060282 0090102"), (3, "0010102 0060282"), (5, "0090102"), (1, "")],
)
def test_a_plan_is_amended_from_another_file(function, left):
    later = message("2.2", unit("2.2", "0090102", number(2)), bgm=f"BGM++2+{function}'RFF+ACW:1")
    files = [edi(three("2.2"), "plan.edi"), edi(later, "later.edi")]
    assert cells(apply(Project(), files).project) == cells(day_by_day(files)) == left.split()


@pytest.mark.parametrize(("function", "serials"), [(3, [2]), (5, [1])])
def test_a_container_that_the_plan_gives_up_takes_no_other_cell(function, serials):
    def plan(serials, **heading):
        return message(
            "2.2", *(unit("2.2", f"001010{2 * n}", number(n)) for n in serials), **heading
        )

    texts = plan([1, 2]), plan(serials, bgm=f"BGM++2+{function}")
    files = [yard(1, 2, 3), edi(texts[0], "a.edi"), edi(texts[1], "b.edi")]
    assert going(apply(Project(), files).project) == going(day_by_day(files)) == [1, 3]
    assert going(apply(Project(), [files[0], edi("".join(texts), "both.edi")]).project) == [1, 3]


def test_numbers_match_without_their_check_digit():
    intake = apply(Project(), [read_file(FAULTS / n) for n in ("yard.csv", "no_check_digit.edi")])
    assert going(intake.project) == [1, 3]
    assert "2 container numbers are matched without their check digit" in intake.notes[0]
    plan = edi(message("2.2", unit("2.2", "0010102", number(1)[:-1])), "plan.edi")
    assert day_by_day([plan, yard(1)]).problem.schedule.loads[0].container == number(1)


def test_a_table_of_numbers_and_an_order_for_any_empties_select():
    table = Imported(source="t.csv", kind="load_list", stowage=(StowageEntry(container=number(2)),))
    assert going(apply(Project(), [yard(1, 2), table]).project) == [2]
    empties = read_file(FAULTS / "coprar_seqno.edi")
    (box,) = yard(7).yard.containers
    for empty, bays in ((True, [7]), (False, [])):
        boxes = (replace(box, pod="USLAX", group="USLAX20GP", cargo=Cargo(empty=empty)),)
        listed = replace(yard(), yard=Yard(containers=boxes))
        assert going(apply(Project(), [listed, empties]).project) == bays


def test_a_bundle_is_one_container_in_the_yard():
    files = [read_file(FAULTS / name) for name in ("bundle_yard.csv", "bundle_eqa.edi")]
    lead, *attached, _ = apply(Project(), files).project.problem.yard.containers
    assert lead.cargo.bundled == tuple(box.number for box in attached)
    assert [(box.group, box.tier) for box in attached] == [("", 0), ("", 0)]


def test_dangerous_in_either_source_is_dangerous():
    plan = message(
        "2.2",
        [*unit("2.2", "0010102", number(1)), "DGS+IMD+3+1268"],
        [*unit("2.2", "0010104", number(2)), "DGS+IMD+8+1760"],
        unit("2.2", "0010106", number(3)),
    )
    intake = apply(Project(), [yard(1, 2, 3, dangerous=(DangerousGoods("3"),)), edi(plan, "p.edi")])
    goods = [box.cargo.dangerous for box in intake.project.problem.yard.containers]
    assert goods == [(("3", "1268"),), (("8", "1760"), ("3", "")), (("3", ""),)]
    assert [note[:11] for note in intake.notes] == [number(2), number(3)]
    mapped = map_groups(intake.project, {"SGSIN20GP": "SIN20"})
    fresh = apply(mapped, [yard(1, 2, 3)]).project.problem.yard.containers
    assert [(box.group, len(box.cargo.dangerous)) for box in fresh[:2]] == [("SIN20", 1)] * 2


def test_a_new_plan_turns_the_cargo_rules_on():
    old = Project(problem=Problem(cargo_rules=CargoRules(enforced=False)))
    for item, enforced in (
        (yard(1), False),
        (edi(ORDER, "o"), False),
        (edi(three("2.2"), "p"), True),
    ):
        assert apply(old, [item]).project.problem.cargo_rules.enforced is enforced


ARRIVAL = message(
    "2.2",
    ["LOC+61+KRPUS"],
    unit("2.2", "0010102", number(11), pol="CNSHA", pod="KRPUS"),
    unit("2.2", "0140102", number(12), pol="CNSHA", pod="NLRTM"),
    unit("2.2", "0180102", number(13), pol="CNSHA", pod="NLRTM"),
).replace("LOC+5+KRPUS", "LOC+5+CNSHA")


def test_an_arrival_plan_gives_discharges_and_through_cargo():
    moves = message(
        "MOVINS",
        unit("MOVINS", "0010102"),
        ["HAN+SHI", *unit("MOVINS", "0180102", number(13), pod=""), "RFF+DSI:0140104"],
    )
    movins, unsure = edi(moves, "movins.edi"), edi(ARRIVAL, "arrival.edi")
    assert arrival_port(unsure, [unsure, movins], Project()) == "KRPUS"
    assert arrival_port(unsure, [unsure], day_by_day([movins])) == "KRPUS"
    assert arrival_port(unsure, [unsure], Project()) == ""
    for imports in permutations([movins, edi(ARRIVAL, "arrival.edi", port="KRPUS")]):
        for project in (apply(Project(), imports).project, day_by_day(imports)):
            (crane,) = project.problem.schedule.cranes
            assert [discharge.container for discharge in crane.discharges] == [number(11)]
            aboard = [(unit.cell, unit.pod) for unit in project.problem.vessel.aboard]
            assert aboard == [(Cell(14, 1, 2), "NLRTM"), (Cell(14, 1, 4), "NLRTM")]
            assert standing_notes(project) == ()


def test_a_cell_that_is_still_taken_is_pointed_out():
    movins = edi(message("MOVINS", unit("MOVINS", "0130102")), "movins.edi")
    (note,) = apply(Project(), [movins, edi(ARRIVAL, "arrival.edi", port="KRPUS")]).notes
    assert note.endswith("stays aboard: 0130102")


def test_a_frequent_cause_is_one_line():
    units = [unit("2.2", f"00101{2 * n:02d}", f"TSTU{n:06d}9") for n in range(1, 7)]
    warnings = edi(message("2.2", *units, unit("2.2", "0030102", iso="XYZ")), "p.edi").warnings
    assert folded(warnings) == [
        f"{warnings[0]} (and {len(warnings) - 2} more like it)",
        warnings[-1],
    ]
