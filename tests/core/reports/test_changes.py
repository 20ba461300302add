from dataclasses import replace

import pytest

from scload_core.editing import let_scload_place
from scload_core.editing.revisions import edition_of
from scload_core.formats.edifact.writing.doubts import plan_warnings
from scload_core.model import Cargo, Cell, CellLoad, DangerousGoods, LeftOut, Settings, Yard
from scload_core.project import Project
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


def test_a_left_out_move_does_not_say_that_the_lines_container_stays_behind():
    move = LeftOut("QC1", 18, "SIN40", CellLoad(cell=Cell(2, 2, 14), container="ABCU1234560"))
    assert str(move) == "QC1 move 18 (SIN40, the line named ABCU1234560, cell 0020214)"
