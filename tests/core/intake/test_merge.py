from dataclasses import replace
from itertools import combinations, permutations

import pytest

from scload_core.errors import InputError
from scload_core.formats.edifact import read_stowage
from scload_core.formats.imported import Imported
from scload_core.formats.project_file import parse_project, project_bytes
from scload_core.formats.read import read_file
from scload_core.intake import apply, map_groups, unmatched_groups
from scload_core.intake.block_names import BlockNames
from scload_core.intake.terminal import (
    forget_terminal,
    layout_csv,
    remember_terminal,
    remembered_terminal,
)
from scload_core.model import (
    Block,
    Container,
    Crane,
    Layout,
    Problem,
    Schedule,
    Step,
    Stock,
    Yard,
    YardBay,
)
from scload_core.project import Project
from scload_core.rules.feasibility import check
from tests.core.formats.edifact.samples import message, number, three, unit
from tests.core.formats.project_file.sample import sample
from tests.support import CASES, load_case

PUSAN = LAYOUT, YARD, SCHEDULE = [
    read_file(CASES / "pusan" / f"{name}.csv") for name in ("layout", "yard", "schedule")
]
DISTANCES = Imported(
    source="m.csv", kind="layout", distances={(YardBay("1", 1), YardBay("2", 1)): 7}
)


def edi(text, name):
    return read_stowage(text.encode(), name).loads()


def yard_list(*boxes):
    return Imported(source="yard.csv", kind="yard", yard=Yard(containers=boxes))


def box(serial, pod="", size="20", kind="GP", block="A"):
    return Container(
        number(serial), YardBay(block, serial), 1, 1, pod + size + kind, pod, size, kind
    )


BAPLIE, COPRAR = edi(three("2.2"), "plan.edi"), edi(three("COPRAR"), "order.edi")
PORTLESS = yard_list(box(1), box(2), box(3, size="40", kind="HC"), box(4))


def one_by_one(imports):
    """Each file comes on another day, with the project saved and opened in between."""
    project = Project()
    for item in imports:
        project = parse_project(project_bytes(apply(project, [item]).project), "call.scload")
    return project


def groups(project):
    return [container.group for container in project.problem.yard.containers]


def test_clean_files_give_the_case():
    intake = apply(Project(), PUSAN)
    assert (intake.project.problem, intake.notes, intake.changes) == (load_case("pusan"), (), None)


@pytest.mark.parametrize(
    "imports",
    [
        (*PUSAN, DISTANCES),
        (YARD, SCHEDULE, DISTANCES),
        (PORTLESS, BAPLIE),
        (PORTLESS, BAPLIE, COPRAR),
    ],
)
def test_the_order_of_drops_does_not_matter(imports):
    together = apply(Project(), imports).project
    assert check(together.problem) == []
    for order in permutations(imports):
        assert apply(Project(), order).project == together
        assert one_by_one(order) == together


def test_ports_and_weights_come_from_the_message():
    project = apply(Project(), [PORTLESS, BAPLIE]).project
    assert groups(project) == ["SGSIN20GP", "SGSIN20GP", "HKHKG40HC", "20GP"]
    assert project.problem.yard.by_number[number(3)].weight_kg == 26000
    assert (project.vessel, project.voyage) == ("SEA LARK", "021E")


def test_ports_come_from_the_cells_of_a_load_list():
    project = apply(Project(problem=one_by_one([BAPLIE]).problem), [PORTLESS]).project
    assert [c.pod for c in project.problem.yard.containers] == ["SGSIN", "SGSIN", "HKHKG", ""]
    assert check(project.problem) == []


def test_loading_orders_select_and_add_up():
    yard = yard_list(*(box(serial, "SGSIN") for serial in (1, 2, 4, 5)))
    intake = apply(Project(), [yard, COPRAR])
    assert groups(intake.project) == ["SGSIN20GP", "SGSIN20GP", "", ""]
    assert f"lacks 1 of its containers: {number(3)}" in intake.notes[1]
    partner = edi(message("COPRAR", unit("COPRAR", "", number(5))), "partner.edi")
    assert groups(one_by_one([yard, COPRAR, partner])) == [
        "SGSIN20GP",
        "SGSIN20GP",
        "",
        "SGSIN20GP",
    ]


def test_a_selection_and_weights_outlast_a_save():
    project = one_by_one([PORTLESS, COPRAR, yard_list(box(1), box(4, "SGSIN"))])
    assert groups(project) == ["SGSIN20GP", ""]
    assert project.problem.yard.containers[0].weight_kg == COPRAR.stowage[0].weight_kg


def layout_of(*names):
    blocks = tuple(Block(name, 0, 40 * n, 9, 6.5) for n, name in enumerate(names))
    return replace(LAYOUT, layout=Layout(blocks))


@pytest.mark.parametrize(("in_layout", "in_yard"), [("01", "1"), ("1", "01")])
def test_stripped_zeros_are_put_back(in_layout, in_yard):
    imports = layout_of(in_layout), yard_list(box(1, block=in_yard)), SCHEDULE
    assert apply(Project(), imports).notes[0].endswith("matched: 1 as 01")
    for order in permutations(imports):
        problem = one_by_one(order).problem
        assert list(problem.layout.by_name) == ["01"]
        assert problem.yard.bays == {problem.schedule.cranes[0].start} == {YardBay("01", 1)}


@pytest.mark.parametrize("names", [("01", "1"), ("01", "001")])
def test_blocks_are_not_matched_where_there_is_doubt(names):
    project = apply(Project(), [layout_of(*names), yard_list(box(1, block="1"))]).project
    assert project.problem.yard.bays == {YardBay("1", 1)}


def test_pins_closures_and_done_moves_follow_a_matched_block():
    project = sample()
    stripped = replace(project, problem=BlockNames({"01": "1"}).problem(project.problem))
    assert stripped.problem.done[0].container.bay.block == "1"
    fresh = yard_list(*project.problem.yard.containers)
    assert apply(stripped, [fresh]).project == project


def test_a_selection_keeps_the_yards_own_group_names():
    yard = yard_list(replace(box(1), group="SIN20"), replace(box(4), group="SIN20"))
    assert groups(apply(Project(), [yard, COPRAR]).project) == ["SIN20", ""]


def test_messages_for_two_ships_are_pointed_out():
    notes = apply(Project(), [BAPLIE, replace(COPRAR, vessel="SEA WREN")]).notes
    assert "SEA WREN in order.edi, SEA LARK in plan.edi" in notes[0]


def test_a_given_schedule_outranks_a_proposal():
    problem = apply(Project(), [SCHEDULE, BAPLIE]).project.problem
    assert problem.schedule == SCHEDULE.schedule
    assert apply(Project(problem=problem), [BAPLIE], propose=False).project.problem == problem


def test_a_new_proposal_keeps_the_cranes_places():
    project = apply(apply(Project(), PUSAN).project, [BAPLIE], cranes=2, keep_named=True).project
    assert [c.start for c in project.problem.schedule.cranes] == [YardBay("1", 1)] * 2
    assert len(project.problem.schedule.loads) == 3
    assert project.problem.restrictions.keep_named


def test_parts_of_a_yard_are_joined_but_copies_are_refused():
    assert len(groups(apply(Project(), [yard_list(box(1)), yard_list(box(2))]).project)) == 2
    with pytest.raises(InputError, match=r"copy\.csv: bay .* is also in yard\.csv"):
        apply(Project(), [YARD, replace(YARD, source="copy.csv")])
    intake = apply(Project(), [YARD, PORTLESS])
    assert intake.project.problem.yard == PORTLESS.yard
    assert "not used" in intake.notes[0]


def test_a_fresh_yard_leaves_done_moves_alone():
    project = sample()
    loaded = project.problem.done[0].container
    intake = apply(project, [yard_list(loaded, *project.problem.yard.containers)])
    assert intake.changes.loaded == (loaded,)
    assert intake.project == project


def test_a_guessed_layout_holds_every_bay_without_overlap():
    stock = tuple(Stock(YardBay(f"B{n}", 5 + n), "G", 1) for n in range(1, 41))
    layout = apply(Project(), [replace(YARD, yard=Yard(stock))]).project.problem.layout
    assert layout.guessed
    assert all(layout.has(lot.bay) for lot in stock)
    assert [block.name for block in layout.blocks] == [lot.bay.block for lot in stock]
    assert len({block.x for block in layout.blocks}) > 1
    for a, b in combinations(layout.blocks, 2):
        assert a.y != b.y or a.ends[1] < b.ends[0]


def test_a_guess_that_was_arranged_is_only_extended():
    moved = Layout((Block("A", 500, 80, 2, 6.5),), guessed=True)
    intake = apply(Project(problem=Problem(moved)), [yard_list(box(4), box(2, block="B"))])
    a, b = intake.project.problem.layout.blocks
    assert (a, b.name) == (Block("A", 500, 80, 4, 6.5), "B")


def test_a_real_layout_is_never_changed():
    intake = apply(Project(), [LAYOUT, PORTLESS])
    assert intake.project.problem.layout == LAYOUT.layout
    assert intake.notes == ("The layout lacks blocks that the yard uses: A",)


def test_the_terminal_is_arranged_once(tmp_path):
    layout = replace(LAYOUT.layout, distances=DISTANCES.distances)
    remember_terminal(replace(Project().problem, layout=layout))
    terminal = remembered_terminal()
    assert apply(Project(), [YARD], terminal=terminal).project.problem.layout == layout
    assert apply(Project(), [PORTLESS], terminal=terminal).project.problem.layout.guessed
    forget_terminal()
    assert remembered_terminal() is None
    (tmp_path / "layout.csv").write_bytes(layout_csv(layout))
    assert read_file(tmp_path / "layout.csv").layout == LAYOUT.layout


@pytest.mark.parametrize(("size", "twin"), [("45", "SGSIN45HC"), ("40", "")])
def test_only_at_45_feet_is_high_the_same_as_plain(size, twin):
    steps = Schedule((Crane("QC1", (Step(f"SGSIN{size}GP", 1),)),))
    problem = Problem(yard=Yard(containers=(box(1, "SGSIN", size, "HC"),)), schedule=steps)
    assert unmatched_groups(problem)[0].suggestion == twin


def test_a_mapping_holds_for_later_files():
    yard = yard_list(box(1, "SGSGP"), box(2, "SGSGP"), box(3, "HKHKG", "40", "HC"))
    project = apply(Project(), [yard, BAPLIE]).project
    assert unmatched_groups(project.problem)[0] == ("SGSIN20GP", 2, True, "SGSGP20GP")
    project = map_groups(project, {"SGSIN20GP": "SGSGP20GP"})
    assert check(project.problem) == []
    assert apply(project, [BAPLIE, yard]).project == project
