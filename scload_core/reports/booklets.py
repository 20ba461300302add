"""The sheets in order. To add a section, write its function and list it here.

A function yields its sections, or none where it has nothing to say. The PDF, the printer and the
workbook all show them.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.language import translated
from scload_core.message import message
from scload_core.model import Move
from scload_core.reports import (
    amendment_sheets,
    cargo_lists,
    ship_sheets,
    summary_sheet,
    work_sheets,
)
from scload_core.reports.changes import amendment
from scload_core.reports.content import Content
from scload_core.reports.headlines import headline
from scload_core.reports.marks import cargo_marks, marks_key
from scload_core.reports.section import Section
from scload_core.reports.slots import cargo_of
from scload_core.reports.wording import stability_disclaimer
from scload_core.rules.wording import segregation_disclaimer

SUMMARY = (
    summary_sheet.checks,
    summary_sheet.cranes,
    summary_sheet.shortfall,
    summary_sheet.machines,
    summary_sheet.holds_and_closures,
    summary_sheet.notes,
    cargo_lists.approvals,
    cargo_lists.dangerous_goods,
    cargo_lists.reefers,
    cargo_lists.exceptions,
    cargo_lists.left_behind,
)
FOR_EACH_CRANE = (work_sheets.stops, work_sheets.moves)
FOR_EACH_DRIVER = (work_sheets.driver_moves, work_sheets.driver_map)


class Booklet(NamedTuple):
    """Pages that begin on a fresh sheet and are handed to one person. Its texts are translated.

    `lead` stands on the first page and `footnotes` on each. `holder` is its crane or machine.
    """

    title: str
    lead: str
    sections: tuple[Section, ...]
    footnotes: tuple[str, ...]
    holder: str = ""
    is_summary: bool = False


def all_booklets(content: Content) -> list[Booklet]:
    """The summary, the cranes' sheets, the drivers', the crane plan and the bay plans."""
    if content.options.amendment:
        return list(_amendment(content))
    summary = [_summary(content)] if content.options.summary else []
    return [*summary, *_cranes(content), *_drivers(content), *_ship(content)]


def _summary(content: Content) -> Booklet:
    sections = (section for make in SUMMARY for section in make(content))
    booklet = _booklet(content, message("Load plan summary"), headline(content.result), sections)
    return booklet._replace(is_summary=True)


def _amendment(content: Content) -> Iterator[Booklet]:
    """All changes for the planner, then a sheet for each crane and each driver that has any."""
    result, found = content.result, amendment(content.project)
    if found is None:
        raise InputError(message("There is no earlier revision to amend."))
    lead = message("Revision {new} amends revision {old}.", new=found.label, old=found.old.label)
    if content.options.summary:
        sections = [
            amendment_sheets.all_changes(result, found),
            *summary_sheet.checks(content),
            *summary_sheet.shortfall(content),
            *summary_sheet.holds_and_closures(content),
        ]
        yield _booklet(content, message("Amendment"), found.summary, sections, [lead])
    # A crane or a machine that the plan no longer has still has a driver with a sheet.
    former = found.old.moves if content.options.for_everyone else ()
    pooled = sorted(move.machine for move in former if move.machine != move.crane)
    for name in dict.fromkeys([*content.cranes, *(move.crane for move in former)]):
        if own := list(amendment_sheets.for_crane(result, found, name)):
            title = message("Amendment for crane {crane}", crane=name)
            yield _booklet(content, title, lead, own)._replace(holder=name)
    for name in dict.fromkeys([*content.drivers, *pooled]):
        if own := list(amendment_sheets.for_driver(result, found, name)):
            title = message("Amendment for the driver of {name}", name=name)
            yield _booklet(content, title, lead, own)._replace(holder=name)


def _cranes(content: Content) -> Iterator[Booklet]:
    if content.lists_moves or (content.options.stops and not content.is_pooled):
        for name in content.cranes:
            title, lead = (
                message("Crane {crane}", crane=name),
                work_sheets.crane_line(content, name),
            )
            sections = (section for make in FOR_EACH_CRANE for section in make(content, name))
            notes = _key(content, content.result.evaluation.route(name).moves)
            if content.knows_weights and content.options.moves:
                notes.append(stability_disclaimer())
            if content.result.problem.schedule.by_name[name].discharges:
                notes.append(message("This crane also discharges, which is not listed here."))
            yield _booklet(content, title, lead, sections, notes)._replace(holder=name)


def _drivers(content: Content) -> Iterator[Booklet]:
    if content.lists_moves or content.options.stops:
        for name in content.drivers:
            title, lead = (
                message("Driver of {name}", name=name),
                work_sheets.driver_line(content, name),
            )
            sections = (section for make in FOR_EACH_DRIVER for section in make(content, name))
            notes = _key(content, content.result.evaluation.machine(name).moves)
            yield _booklet(content, title, lead, sections, notes)._replace(holder=name)


def _ship(content: Content) -> Iterator[Booklet]:
    if sections := list(ship_sheets.crane_plan(content)):
        yield _booklet(content, message("Crane plan"), "", sections)
    if sections := list(ship_sheets.bay_plans(content)):
        notes: list[str] = [stability_disclaimer()]
        if any(slot.cargo.dangerous for slot in content.ship.loads):
            notes.append(segregation_disclaimer())
        yield _booklet(content, message("Bay plans"), "", sections, notes)


def _key(content: Content, moves: Iterable[Move]) -> list[str]:
    marked = any(cargo_marks(cargo_of(content.result.problem, move)) for move in moves)
    return [marks_key()] if marked and content.lists_moves else []


def _booklet(
    content: Content, title: str, lead: str, sections: Iterable[Section], notes: Iterable[str] = ()
) -> Booklet:
    return Booklet(
        translated(title),
        translated(lead),
        tuple(section.translated() for section in sections),
        (*content.warnings, *map(translated, notes)),
    )
