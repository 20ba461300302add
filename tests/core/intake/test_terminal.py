import shutil
from dataclasses import replace

from scload_core import Block, Layout, Problem
from scload_core.folders import home
from scload_core.formats import read_file
from scload_core.intake import (
    layout_csv,
    remember_terminal,
    remembered_terminal,
    with_terminal_fleet,
)
from scload_core.model import TRANSFER_CRANE, Fleet, Quay
from tests.support import CASES


def test_the_way_of_working_is_remembered_but_not_the_machines_that_are_out():
    layout, fleet = Layout((Block("A", 0, 0, 4, 6),), quay=Quay(0, -9, 3, 0)), Fleet().resized(3)
    out = replace(fleet, out=frozenset({"M1"}))
    remember_terminal(Problem(layout, equipment=TRANSFER_CRANE, fleet=out, finish_price=7))
    assert with_terminal_fleet(Problem(remembered_terminal())) == Problem(
        layout, equipment=TRANSFER_CRANE, fleet=fleet, finish_price=7
    )


def test_a_terminal_from_release_1_gives_new_calls_the_usual_times():
    shutil.copy(CASES.parent / "released" / "1.0.0" / "home" / "terminal.scload", home())
    assert with_terminal_fleet(Problem()) == Problem()


def test_a_layout_with_names_like_formulas_is_read_back_unchanged(tmp_path):
    names = "=A", "+B", "-C", "@D", "'=E", "-1"
    layout = Layout(tuple(Block(name, -5.5, -40 * n, 4, 6) for n, name in enumerate(names)))
    (tmp_path / "layout.csv").write_bytes(layout_csv(layout))
    assert b"\n=" not in layout_csv(layout)
    assert read_file(tmp_path / "layout.csv").layout == layout
