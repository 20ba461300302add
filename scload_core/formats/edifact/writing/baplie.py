"""A project's plan as a BAPLIE: the through cargo, and each loaded container in its new cell."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.formats.edifact.amendments import in_force
from scload_core.formats.edifact.entries import number_stem
from scload_core.formats.edifact.writing import header
from scload_core.formats.edifact.writing.doubts import cargo_warnings, plan_warnings
from scload_core.formats.edifact.writing.fields import level_a
from scload_core.formats.edifact.writing.unit import UnitWriter
from scload_core.message import message
from scload_core.model import Cell, Move, Problem
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.project import Project
from scload_core.rules import cargo_of
from scload_core.rules.gaps import cells_taken

_MAX_NUMBER_LENGTH = 17
_GROUP = re.compile(r"(?P<pod>[A-Z]{2}[A-Z0-9]{3})(?P<size>20|40|45)(?P<type>.*)")
# A list that gives only length and type gets ISO 6346's group code, which claims no more than that.
_LENGTH_CODES = {"10": "1", "20": "2", "30": "3", "40": "4", "45": "L", "48": "M", "53": "P"}
_TYPE_GROUPS = {
    "GP": "GP",
    "HC": "GP",
    "RF": "RT",
    "RH": "RT",
    "OT": "UT",
    "FR": "PF",
    "TK": "TN",
    "BU": "BU",
}


class Baplie(NamedTuple):
    """The file, and what the planner should know before it is sent."""

    data: bytes
    warnings: tuple[str, ...]


def write_baplie(project: Project, now: datetime | None = None) -> Baplie:
    """Raises InputError if there is no plan with cells, or `header_lacks` something."""
    loaded, through, warnings = _contents(project)
    if header.header_lacks(project):
        raise InputError(message("a BAPLIE needs the vessel, the voyage and the port"))
    now, call = now or datetime.now(), header.known_header(project)
    units = [(unit, call.port) for unit in loaded] + [(unit, "") for unit in through]
    units.sort(key=lambda pair: str(pair[0].cell))
    reference = f"{now:%y%m%d%H%M%S}"
    body = [
        f"UNH+{reference}+BAPLIE:D:95B:UN:SMDG22'",
        f"BGM++{reference}+9'",
        *header.heading(project, call, now),
        *(text for unit, port in units for text in UnitWriter(unit, port).segments()),
    ]
    whole = [
        header.interchange_header(call, now, reference),
        *body,
        f"UNT+{len(body) + 1}+{reference}'",
        f"UNZ+1+{reference}'",
    ]
    data = "".join(f"{text}\r\n" for text in whole).encode("ascii")
    return Baplie(data, (*warnings, *header.header_warnings(call)))


def baplie_warnings(project: Project) -> tuple[str, ...]:
    """Those about the plan and its cargo, which can be told before the header is known."""
    return _contents(project)[2]


def require_cells(problem: Problem) -> None:
    schedule = problem.schedule
    if not schedule.loads or len(schedule.loads) < schedule.totals().total():
        raise InputError(
            message(
                "a BAPLIE needs a ship cell for every move: give a load list, a BAPLIE or a MOVINS"
            )
        )


def _contents(project: Project) -> tuple[list[StowageEntry], list[StowageEntry], tuple[str, ...]]:
    """What is loaded, what stays aboard, and the warnings."""
    if project.result is None:
        raise InputError(message("there is no plan to write a BAPLIE from"))
    require_cells(project.result.problem)
    standing = in_force(project.messages)
    loaded = list(_loaded(project.result.problem, project.result.evaluation.moves, standing))
    through = list(_through(project.problem, standing))
    _require_fit(loaded, cells_taken(project.result.problem.schedule, project.problem.vessel))
    return loaded, through, (*plan_warnings(project, standing), *cargo_warnings(loaded, through))


def _loaded(
    problem: Problem, moves: Sequence[Move], standing: Sequence[StowageMessage]
) -> Iterator[StowageEntry]:
    entries = [entry for listing in standing for entry in listing.entries]
    named = {entry.container: entry.segments for entry in entries if entry.segments}
    by_stem = {number_stem(number): segments for number, segments in named.items()}
    planned_ports = {(entry.cell, entry.size): entry.pod for entry in entries}
    loads = {load.cell: load for load in problem.schedule.loads}
    for move in moves:
        # A driver may have taken a container of another group.
        misloaded = (
            move.container if move.container and move.container.group != move.group else None
        )
        parts = _GROUP.fullmatch(misloaded.group if misloaded else move.group)
        unit = StowageEntry(cell=move.cell)
        if parts:
            unit = replace(unit, pod=parts["pod"], size=parts["size"], type=parts["type"])
        if box := move.container:
            unit = replace(
                unit,
                container=box.number,
                pod=unit.pod or box.pod,
                size=box.size or unit.size,
                type=box.type or unit.type,
                weight_kg=box.weight_kg,
                cargo=cargo_of(problem, box),
                segments=named.get(box.number) or by_stem.get(number_stem(box.number), ""),
            )
        elif move.cell in loads:  # a yard of counts: all that is known is what the cell asks
            unit = replace(unit, cargo=loads[move.cell].cargo)
        # A port with two codes goes back in the line's own.
        planned = loads[move.cell].planned_cell if move.cell and not misloaded else None
        pod = (planned and planned_ports.get((planned, unit.size))) or unit.pod
        yield _with_code(replace(unit, pod=pod))


def _through(problem: Problem, standing: Sequence[StowageMessage]) -> Iterator[StowageEntry]:
    # An arrival plan says more of a restowed container than the MOVINS that moves it.
    by_detail = sorted(standing, key=lambda listing: listing.kind == "BAPLIE")
    entries = (entry for listing in by_detail for entry in listing.discharges + listing.aboard)
    told: dict[str | Cell | None, str] = {e.container or e.cell: e.segments for e in entries}
    for unit in problem.vessel.aboard:
        entry = StowageEntry.of_aboard(unit)
        entry = replace(entry, segments=told.get(unit.container or unit.cell, ""))
        yield (
            entry if entry.segments else _with_code(replace(entry, size=str(unit.cargo.length_ft)))
        )


def _with_code(unit: StowageEntry) -> StowageEntry:
    if unit.cargo.iso_code:
        return unit
    length, group = _LENGTH_CODES.get(unit.size), _TYPE_GROUPS.get(unit.type)
    is_high = unit.cargo.high_cube or unit.type in ("HC", "RH") or length in ("L", "M", "P")
    # The manual's codes for what is not known are filled with nines.
    code = f"{length}999" if length in ("2", "4") else "9999"
    if length and group:
        height = "8" if unit.cargo.half_height else "5" if is_high else "2"
        code = length + height + ("PL" if unit.cargo.platform else group)
    return replace(unit, cargo=replace(unit.cargo, iso_code=code))


def _require_fit(loaded: Sequence[StowageEntry], taken: Sequence[Cell]) -> None:
    if taken:
        cause = message(
            "cell {cell} is loaded, but other cargo stays aboard in it; "
            "check the arrival plan against the cells to load",
            cell=taken[0],
        )
        raise InputError(cause)
    for unit in loaded:
        if level_a(unit.container)[:_MAX_NUMBER_LENGTH] != unit.container.upper():
            raise InputError(
                message("{number} cannot be written as a container number", number=unit.container)
            )
