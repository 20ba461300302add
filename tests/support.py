"""The cases that tests and benchmarks share, read without the product's readers."""

import csv
from itertools import groupby
from pathlib import Path

import pytest

from scload_core.model import (
    Block,
    Cell,
    CellLoad,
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

CASES = Path(__file__).parent / "cases"
SHARED = Path(__file__).parents[2] / "shared"
SHANGHAI = ("shanghai-yixing", "shanghai-kampala", "shanghai-guneite")

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is absent")


def case_folder(name):
    return CASES / name if (CASES / name).is_dir() else SHARED / "cases" / name


def rows(name, file):
    with (case_folder(name) / file).open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def bay_of(row):
    return YardBay(row["block"], int(row["bay"]))


def load_case(name):
    """A case by bay: layout.csv, yard.csv and schedule.csv."""
    stock = (Stock(bay_of(r), r["group"], int(r["quantity"])) for r in rows(name, "yard.csv"))
    schedule = _schedule(
        rows(name, "schedule.csv"), lambda own: (Step(r["group"], int(r["quantity"])) for r in own)
    )
    return Problem(_layout(name), Yard(tuple(stock)), schedule)


def load_voyage(name):
    """A case by container: layout.csv, containers.csv and load_list.csv."""

    def steps(own):
        for group, run in groupby(own, key=_group):
            loads = tuple(CellLoad(Cell.parse(row["cell"])) for row in run)
            yield Step(group, len(loads), loads)

    def container(row):
        slot = bay_of(row), int(row["row"]), int(row["tier"])
        kind = _group(row), row["pod"], row["size"], row["type"]
        return Container(row["container"], *slot, *kind, int(row["weight_kg"]))

    yard = Yard(containers=tuple(map(container, rows(name, "containers.csv"))))
    return Problem(_layout(name), yard, _schedule(rows(name, "load_list.csv"), steps))


def _group(row):
    return row["pod"] + row["size"] + row["type"]


def _layout(name):
    return Layout(
        tuple(
            Block(r["block"], float(r["x"]), float(r["y"]), int(r["bays"]), float(r["bay_pitch"]))
            for r in rows(name, "layout.csv")
        )
    )


def _schedule(table, steps):
    cranes = []
    for name, run in groupby(table, key=lambda row: row["crane"]):
        own = list(run)
        start = YardBay(own[0]["start_block"], int(own[0]["start_bay"]))
        cranes.append(Crane(name, tuple(steps(own)), start))
    return Schedule(tuple(cranes))
