from dataclasses import replace

import pytest

from scload_core.editing import let_scload_place
from scload_core.editing.revisions import edition_of
from scload_core.formats.edifact.writing.doubts import plan_warnings
from scload_core.model import Cargo, Cell, CellLoad, DangerousGoods, LeftOut, Settings, Yard
from scload_core.project import Project
from scload_core.reports import Content, SheetOptions
from scload_core.reports.booklets import all_booklets
from scload_core.reports.changes import compare
from scload_core.solve import solve
from tests.core.voyages import small_voyage


@pytest.fixture
def result():
    """A plan with dangerous goods in cells that scload chose."""
    problem, cargo = small_voyage(), Cargo(dangerous=(DangerousGoods("3", "1203"),))
    number = solve(problem, Settings(engine="nearest")).evaluation.moves[0].pick.container
    group = problem.yard.by_number[number].group
    boxes = (replace(b, cargo=cargo) if b.group == group else b for b in problem.yard.containers)
    problem = let_scload_place(replace(problem, yard=Yard(containers=tuple(boxes))))
    return solve(problem, Settings(engine="nearest"))


def test_the_baplie_warns_of_cells_that_the_ship_must_approve(result):
    project = Project(problem=result.problem, result=result)
    assert any("need the ship's approval" in line for line in plan_warnings(project, ()))


def test_an_amendment_says_which_new_cell_the_ship_must_approve(result):
    edition = edition_of(result)
    assert compare(edition, result).changes == ()

    first, *rest = edition.moves
    earlier = replace(edition, moves=(replace(first, container="OLD"), *rest))
    (change,) = compare(earlier, result).changes
    assert change.what == "Instead of OLD, needs the ship's approval"


def test_a_crane_that_is_no_longer_used_is_told_to_stop(result):
    first, *rest = edition_of(result).moves
    moves = replace(first, crane="GONE", machine="GONE"), *rest
    held = replace(edition_of(result), label="1 (AAAA)", moves=moves)
    project = Project(problem=result.problem, result=result, baseline=held)
    booklets = all_booklets(Content(project, SheetOptions(amendment=True)))
    (own,) = (booklet for booklet in booklets if booklet.holder == "GONE")
    assert [row[-1] for row in own.sections[0].table.rows] == ["Cancelled: do not load"]


@pytest.mark.parametrize(
    ("options", "instructs"),
    [({}, True), ({"amendment": True}, True), ({"moves": False}, False), ({"crane": "A"}, False)],
)
def test_only_everyones_moves_instruct_everyone(result, options, instructs):
    project = Project(problem=result.problem, result=result)
    assert Content(project, SheetOptions(**options)).instructs_everyone == instructs


def test_a_left_out_move_does_not_say_that_the_lines_container_stays_behind():
    move = LeftOut("QC1", 18, "SIN40", CellLoad(cell=Cell(2, 2, 14), container="ABCU1234560"))
    assert str(move) == "QC1 move 18 (SIN40, the line named ABCU1234560, cell 0020214)"
