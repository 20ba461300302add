"""The sections of the summary sheet."""

from collections.abc import Iterator

from scload_core.message import message
from scload_core.reports.content import Content
from scload_core.reports.headlines import bounds, inversions_line, yardstick_note
from scload_core.reports.section import Section
from scload_core.reports.summary_tables import cranes_table, machines_table
from scload_core.reports.wording import discharges_note, stability_disclaimer


def checks(content: Content) -> Iterator[Section]:
    """What the ship's officers or the crane drivers would object to."""
    if lines := content.checks.cautions:
        yield Section(message("Check before loading"), paragraphs=tuple(lines))


def cranes(content: Content) -> Iterator[Section]:
    table = cranes_table(content.result)
    yield Section(message("Cranes"), table=table, worksheet=message("Summary"))


def machines(content: Content) -> Iterator[Section]:
    if content.is_pooled:
        yield Section(message("Pooled machines"), table=machines_table(content.result))


def holds_and_closures(content: Content) -> Iterator[Section]:
    rules, lines = content.result.problem.restrictions, []
    if rules.held:
        lines.append(message("On hold, do not load: {names}", names=sorted(rules.held)))
    if rules.closed_blocks:
        lines.append(message("Closed blocks: {names}", names=sorted(rules.closed_blocks)))
    if rules.closed_bays:
        lines.append(message("Closed bays: {names}", names=sorted(rules.closed_bays)))
    if lines:
        yield Section(message("Holds and closures"), paragraphs=tuple(lines))


def shortfall(content: Content) -> Iterator[Section]:
    """Moves that are left out, and what that has done to the stacks."""
    for heading, lines in content.checks.cargo.shortfall():
        yield Section(
            heading,
            paragraphs=(message("{parts}", parts=lines),) if len(lines) > 12 else tuple(lines),
        )


def notes(content: Content) -> Iterator[Section]:
    """How to read the figures."""
    result, lines = content.result, list[str]()
    schedule = result.problem.schedule
    if result.name:
        lines.append(message("Plan: {name}", name=result.name))
    if content.knows_weights and schedule.loads:
        lines.append(inversions_line(result))
    lines += [*bounds(result), *result.notes]
    if schedule.loads:
        lines += content.checks.scope
    if any(crane.discharges for crane in schedule.cranes):
        lines.append(discharges_note())
    if content.knows_weights:
        lines.append(stability_disclaimer())
    lines += [
        yardstick_note(result.problem),
        content.clock.note(),
    ]
    yield Section(message("Notes"), paragraphs=tuple(lines))
