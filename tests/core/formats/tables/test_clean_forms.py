from dataclasses import replace

import pytest

from scload_core.errors import InputError
from scload_core.formats.tables import read_pasted, read_table
from scload_core.model import Cell, CellLoad, Problem, Step, YardBay
from scload_core.model.cargo import NO_DETAILS
from scload_core.rules.feasibility import check
from tests.support import SHANGHAI, SHARED, case_folder, load_case, load_voyage, needs_shared

SCHEDULE = "crane,sequence,group,quantity,start_block,start_bay,finish_block,finish_bay\n"
LOAD_LIST = "crane,move,cell,pod,size,type\n"
STOCK = "block,bay,group,quantity\n"
LAYOUT = "block,x,y,bays,bay_pitch\n"
DISTANCES = "from_block,from_bay,to_block,to_bay,metres\n"
A1, A2, B1 = YardBay("A", 1), YardBay("A", 2), YardBay("B", 1)


def read_problem(name, yard, schedule):
    layout, yard, schedule = (
        read_table(case_folder(name) / file) for file in ("layout.csv", yard, schedule)
    )
    assert layout.left_out == yard.left_out == schedule.left_out == ()
    return Problem(layout.layout, yard.yard, schedule.schedule)


@pytest.mark.parametrize("name", ["pusan", "feeder-300", "megamax-6000"])
def test_cases_by_bay(name):
    assert read_problem(name, "yard.csv", "schedule.csv") == load_case(name)


@needs_shared
@pytest.mark.parametrize("name", SHANGHAI)
def test_cases_by_container(name):
    assert read_problem(name, "containers.csv", "load_list.csv") == load_voyage(name)


@needs_shared
def test_raw_kampala_needs_no_profile():
    clean = load_voyage("shanghai-kampala")
    yard = read_table(SHARED / "terminal-files/kampala_yard_containers.json")
    loads = read_table(SHARED / "terminal-files/kampala_load_cells_by_crane.json")
    plain = tuple(replace(box, cargo=NO_DETAILS) for box in yard.yard.containers)
    assert plain == clean.yard.containers
    assert sum(bool(box.cargo.dangerous) for box in yard.yard.containers) == 68
    assert (len(loads.schedule.loads), len(loads.discharges), loads.left_out) == (1043, 656, ())
    assert all(load.weight_kg for load in loads.schedule.loads)
    for crane, same in zip(loads.schedule.cranes, clean.schedule.cranes, strict=True):
        assert {order.cell for order in crane.orders} == {order.cell for order in same.orders}
    assert check(Problem(clean.layout, clean.yard, loads.schedule)) == []


def test_block_names_are_text():
    yard = read_pasted(STOCK + "01,1,SIN20,2\n1,1,SIN20,3").yard
    assert yard.stock == {(YardBay("01", 1), "SIN20"): 2, (YardBay("1", 1), "SIN20"): 3}


def test_steps_keep_their_numbers_and_follow_them():
    text = SCHEDULE + "QC1,20,HKG40,2,A,1,B,1\nQC1,5,SIN20,3"
    (crane,) = read_pasted(text).schedule.cranes
    assert crane.steps == (Step("SIN20", 3), Step("HKG40", 2))
    assert (crane.sequences, crane.start, crane.finish) == ((5, 20), A1, B1)


def test_cranes_keep_their_order_unless_their_rows_are_mixed():
    rows = ["QC10,1,SIN20,1", "QC10,2,SIN20,1", "QC2,1,SIN20,1"]
    assert list(read_pasted(SCHEDULE + "\n".join(rows)).schedule.by_name) == ["QC10", "QC2"]
    mixed = "\n".join([rows[0], rows[2], rows[1]])
    assert list(read_pasted(SCHEDULE + mixed).schedule.by_name) == ["QC2", "QC10"]


def test_a_load_list_joins_runs_of_one_group_and_keeps_containers():
    imported = read_pasted(
        "crane,move,cell,pod,size,type,container\n"
        "QC1,3,0020082,HKHKG,40,HC,\n"
        "QC1,1,0010002,SGSIN,20,GP,CSQU3054383\n"
        "QC1,2,10004,SGSIN,20,GP,\n"
    )
    first = CellLoad(Cell(1, 0, 2), "CSQU3054383"), CellLoad(Cell(1, 0, 4))
    assert imported.kind == "load_list"
    assert imported.schedule.cranes[0].steps == (
        Step("SGSIN20GP", 2, first),
        Step("HKHKG40HC", 1, (CellLoad(Cell(2, 0, 82)),)),
    )


def test_moves_that_start_afresh_in_each_hatch_go_hatch_by_hatch():
    text = "crane,hatch,move,cell,group\n1,10,1,100002,A\n1,9,2,60004,A\n1,9,1,60002,A"
    cells = [str(load.cell) for load in read_pasted(text).schedule.loads]
    assert cells == ["0060002", "0060004", "0100002"]


def test_a_twin_lift_shares_its_move():
    text = LOAD_LIST + "QC1,1,0030002,SIN,20,GP\nQC1,1,0010002,SIN,20,GP"
    assert [load.cell.bay for load in read_pasted(text).schedule.loads] == [1, 3]


def test_a_load_list_without_cranes_is_stowage():
    imported = read_pasted("Stowage,POD,ISO,VGM\n02-01-82,SGSIN,45G1,24.5")
    (entry,) = imported.stowage
    assert (imported.kind, imported.schedule) == ("load_list", None)
    assert (entry.cell, entry.group, entry.weight_kg) == (Cell(2, 1, 82), "SGSIN40HC", 24_500)


def test_distances_as_a_list_and_as_a_matrix():
    listed = read_pasted(DISTANCES + "A,1,B,1,40.5\nB,1,A,1,90")
    square = read_pasted("from/to,A/1,B/1\nA/1,0,40.5\nB/1,90,0")
    assert listed.distances == square.distances == {(A1, B1): 40.5, (B1, A1): 90}
    assert (listed.kind, listed.layout, square.warnings) == ("layout", None, ())


def test_half_a_matrix_counts_both_ways():
    imported = read_pasted(",A/1,A/2,B/1\nA/1,0,5,40\nA/2,,0,45\nB/1,,,0")
    assert imported.distances[B1, A2] == imported.distances[A2, B1] == 45
    assert "both ways" in imported.warnings[0]


def test_a_yard_map_drawn_as_a_grid():
    yard = read_pasted(
        "Yard map\nBlock\tBay 1\tBay 2\tTotal\n"
        'A\tSIN20 x5\t"HKG40 ×2\nsin20x1"\t8\n'
        "B\t3 x BOX20; RTM40 (4)\t-\t7\n"
        "Total\t12\t3\t15"
    ).yard
    assert yard.stock == {
        (A1, "SIN20"): 5,
        (A2, "HKG40"): 2,
        (A2, "SIN20"): 1,
        (B1, "BOX20"): 3,
        (B1, "RTM40"): 4,
    }


def test_stock_beside_the_grid_is_named():
    imported = read_pasted("Block,1,Annex\nA,SIN20 x5,HKG40 x2")
    assert imported.warnings == ("Under no bay, so not counted: HKG40 x2 (row 2)",)


@pytest.mark.parametrize(
    ("text", "row", "cause"),
    [
        (STOCK + "A,1,SIN20,five", 2, "the quantity must be a number, not 'five'"),
        (STOCK + "A,1,SIN20,2\n\nA,2,SIN20,-1", 4, "the quantity must be from 1"),
        (STOCK + "A,1,SIN20,2.5", 2, "whole number"),
        (STOCK + "A,1,SIN20,2,5", 2, "5 cells and the header 4"),
        (STOCK + "A,1,SIN20,2\nA,2,SIN", 3, "the quantity is missing"),
        (STOCK + "A,1,,2", 2, "the group is missing"),
        (STOCK + 'A,1,"SIN20,2\nA,2,SIN20,2\n', 2, "quotation mark"),
        (STOCK + 'A,1,"SIN20,2\nA,2,"SIN20,2\n', 2, "quotation mark"),
        ("block,bay,group\nA,1,SIN20", 1, "lacks a column for quantity"),
        ("block,bay,group,quantity,quantity\nA,1,SIN20,1,2", 1, "two columns"),
        ("name,age\nAnn,3", 1, "headings are not those of"),
        (LAYOUT + "A,0,0,8,3\na,0,9,8,3", 3, "block A is also in row 2"),
        (LAYOUT + "A,nan,0,8,3", 2, "x is missing"),
        (LAYOUT + "A,inf,0,8,3", 2, "x must be a number"),
        (SCHEDULE + "QC1,1,A,1\nQC1,1,B,1", 3, "step 1 of QC1 is also in row 2"),
        (SCHEDULE + "QC1,1,A,1,A", 2, "the start bay is missing"),
        (SCHEDULE + "QC1,1,A,1,A,1\nQC1,2,A,1,A,2", 3, "cannot start at both"),
        (SCHEDULE + "QC1,1,A,1\nQC1", 3, "the sequence is missing"),
        (SCHEDULE + "QC1,1,A,1\nCrane 2,1", 3, "the group is missing"),
        (LOAD_LIST + "Q,1,10002,SIN,20,GP\nQ,2,0010002,SIN,20,GP", 3, "also in row 2"),
        (LOAD_LIST + "Q,1,10002,SIN,20,GP\nQ,1,10004,SIN,20,GP", 3, "move 1 of Q is also"),
        (LOAD_LIST + "Q,1,deck,SIN,20,GP", 2, "not a ship cell"),
        (LOAD_LIST + "Q,1,10002,SIN,big,GP", 2, "not a size"),
        (LOAD_LIST + "Q,1,10002,SIN,20,", 2, "the type is missing"),
        (DISTANCES + "A,1,B,1,-4", 2, "the distance must be from 0"),
        (DISTANCES + "A,1,B,1,4\nA,1,B,1,5", 3, "given before"),
        ("Block,1,2\nA,SIN20 x5,HKG40", 2, "bay 2 has 'HKG40'"),
        ("1,2,3\nA,SIN20 x5", 1, "headings are not those of"),
        (STOCK, None, "no rows"),
        (" \n", None, "empty"),
    ],
)
def test_bad_input_names_the_file_the_row_and_the_cause(tmp_path, text, row, cause):
    (tmp_path / "bad.csv").write_text(text)
    with pytest.raises(InputError, match=cause) as caught:
        read_table(tmp_path / "bad.csv")
    assert (caught.value.source, caught.value.row) == ("bad.csv", row)


def test_another_kind_than_expected_is_refused():
    with pytest.raises(InputError, match="this is a layout, where a yard is expected"):
        read_pasted(LAYOUT + "A,0,0,8,3", kind="yard")
    assert read_pasted(LOAD_LIST + "Q,1,10002,SIN,20,GP", kind="schedule").kind == "load_list"
