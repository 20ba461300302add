import csv
import io
import re
from dataclasses import replace

import pytest
from python_calamine import CalamineWorkbook

from scload_core.errors import InputError
from scload_core.formats import csv_bytes, xlsx_bytes
from scload_core.model import (
    Cargo,
    CargoRules,
    Cell,
    Crane,
    DangerousGoods,
    Discharge,
    Fleet,
    Quay,
    Schedule,
    Yard,
)
from scload_core.reports import SheetOptions, clock, headline
from scload_gui.sheets import pdf_bytes
from tests.core import voyages
from tests.core.reports.ships import wide_ship
from tests.core.voyages import A1, box, small_voyage, step
from tests.gui.sheets.projects import page_texts, planned, voyage


def pages(project, title, **options):
    texts = (
        " ".join(text.split()) for text in page_texts(pdf_bytes(project, SheetOptions(**options)))
    )
    return " ".join(text for text in texts if title in text)


@pytest.fixture(scope="module")
def wide():
    return wide_ship(2, hold=4, deck=2)


@pytest.fixture(scope="module")
def pool():
    problem = small_voyage()
    layout = replace(problem.layout, quay=Quay(0, 100, 3.5, 0))
    return planned(replace(problem, layout=layout, fleet=Fleet(operation="direct").resized(3)))


def test_the_bay_plans_name_every_container(wide):
    text = pages(wide, "Bay plans", summary=False, stops=False, moves=False)
    assert "Bay 05 (06) from astern" in text
    assert "scload does not check IMDG segregation" in text
    assert all(box.number[4:] in text for box in wide.problem.yard.containers)


def test_the_summary_lists_dangerous_goods_reefers_and_exceptions(wide):
    text = pages(wide, "Load plan summary", stops=False, moves=False, bay_plans=False)
    assert headline(wide.result) in text
    lists = "Dangerous goods(.*?)Live reefers(.*?)Weight exceptions(.*)"
    goods, reefers, exceptions = re.search(lists, text).groups()
    boxes = wide.problem.yard.containers
    assert set(re.findall(r"DEMU\d+", goods)) == {b.number for b in boxes if b.cargo.dangerous}
    assert reefers.count("-18°C") == sum(bool(box.cargo.live_reefer) for box in boxes)
    assert "−1,500" in exceptions


def test_placed_dangerous_goods_need_approval_and_are_marked_for_the_driver():
    problem = voyage()
    first, *others = problem.yard.containers
    first = replace(first, cargo=Cargo(dangerous=(DangerousGoods("3", "1263"),)))
    yard, rules = Yard(containers=(first, *others)), CargoRules(place_special=True)
    project = planned(replace(problem, yard=yard, cargo_rules=rules))
    summary = pages(project, "Load plan summary")
    assert re.search(r"approval scload does not check IMDG segregation\..*? TEST0000001", summary)
    assert re.search(r"TEST0000001 20 GP 20,001 KRPUS IMDG 3 ", pages(project, "Crane QC1"))


def test_what_stays_behind_is_listed_and_a_held_blocker_is_marked():
    problem = voyage()
    held = problem.restrictions.held | {"OTHER0000001"}
    project = planned(replace(problem, restrictions=replace(problem.restrictions, held=held)))
    assert re.search(r"left behind .* TEST0000004 .* On hold", pages(project, "Load plan summary"))
    assert "OTHER0000001 (ON HOLD)" in pages(project, "Crane QC1")


def test_a_container_that_was_moved_first_is_not_sought_in_its_old_slot():
    yard = box("low", A1), box("top", A1, tier=2, group="HKG")
    crane = Crane("Q", (step("SIN", "0010102"), step("HKG", "0010104")))
    text = pages(planned(voyages.voyage(yard, crane)), "Crane Q")
    assert "low 10,000 SIN A-01-01-1 0010102 top" in text
    assert "top 10,000 HKG A-01 (set aside)" in text


def test_the_crane_plan_is_printed_and_discharges_are_explained():
    problem = voyage()
    crane = replace(problem.schedule.cranes[0], discharges=(Discharge(Cell(1, 0, 2)),))
    project = planned(replace(problem, schedule=Schedule((crane,))))
    assert "QC1" in pages(project, "Crane plan")
    assert "their way into the yard is not planned" in pages(project, "Load plan summary")
    assert not pages(project, "Crane plan", crane_plan=False)


def test_each_driver_has_a_sheet_in_working_order(pool):
    for figures in pool.result.evaluation.machines:
        text = pages(pool, "", machine=figures.machine.name, summary=False)
        assert f"Driver of {figures.machine.name}" in text
        assert "Crane Q" not in text
        rows = (
            f"{stop} {clock(m.start_s)} {m.container.slot[:4]}.*? {m.container.number} .*?"
            f"{m.crane} {m.cell.bay:02d} {clock(m.drop_s)} {m.number} {m.cell}"
            for stop, m in enumerate(figures.moves, start=1)
        )
        assert re.search(".*?".join(rows), text)


def test_a_pooled_crane_has_its_load_list(pool):
    text, move = pages(pool, "", crane="Q2", summary=False), pool.result.evaluation.moves[-1]
    row = f"1 0050102 {move.container.number} 10,000 HKG {move.machine} {clock(move.lift_s)}"
    assert row in text
    assert "Driver of" not in text
    assert "Bay 01 from astern" not in text


def test_spreadsheets_go_by_machine_too(pool):
    book = CalamineWorkbook.from_filelike(io.BytesIO(xlsx_bytes(pool)))
    assert {"Pooled machines", "Moves Q1", "Driver M1"} <= set(book.sheet_names)
    rows = csv.DictReader(io.StringIO(csv_bytes(pool).decode("utf-8-sig")))
    moves = [move for figures in pool.result.evaluation.machines for move in figures.moves]
    assert [(r["Machine"], r["Container"]) for r in rows] == [
        (m.machine, m.container.number) for m in moves
    ]


def test_no_such_machine_and_a_workbook_of_pictures_are_refused(pool):
    with pytest.raises(InputError, match="no machine M9"):
        pdf_bytes(pool, SheetOptions(machine="M9"))
    with pytest.raises(InputError, match="only pictures"):
        xlsx_bytes(pool, SheetOptions(summary=False, moves=False))
