"""Planned projects for the sheets' tests."""

import io

from pypdf import PdfReader

from scload_core.model import (
    Block,
    Cell,
    CellLoad,
    Container,
    Crane,
    Layout,
    Problem,
    Restrictions,
    Schedule,
    Settings,
    Step,
    Yard,
    YardBay,
)
from scload_core.project import Project
from scload_core.solve import solve


def planned(problem, **fields):
    return Project(problem=problem, result=solve(problem, Settings(engine="nearest")), **fields)


def voyage(moves=3, crane="QC1", block="A", port="KRPUS", blocker="OTHER0000001"):
    """One container a row of bay 2. The first lies under a stranger; a spare one is on hold."""
    bay, group = YardBay(block, 2), f"{port}20GP"
    boxes = [
        Container(f"TEST{row:07d}", bay, row, 1, group, port, "20", "GP", 20_000 + row)
        for row in range(1, moves + 2)
    ]
    loads = tuple(CellLoad(Cell(1 + row // 50, row % 50, 2)) for row in range(moves))
    return Problem(
        Layout((Block(block, 0.0, 0.0, 4, 8.0),)),
        Yard(containers=(*boxes, Container(blocker, bay, 1, 2, ""))),
        Schedule(
            (Crane(crane, (Step(group, moves, loads),), YardBay(block, 1), YardBay(block, 4)),)
        ),
        restrictions=Restrictions(
            held=frozenset({boxes[-1].number}), closed_bays=frozenset({YardBay(block, 3)})
        ),
    )


def page_texts(pdf):
    return [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]
