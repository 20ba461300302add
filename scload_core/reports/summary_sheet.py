"""The sections of the summary sheet."""

from collections.abc import Iterator

from scload_core.message import message
from scload_core.reports.content import Content
from scload_core.reports.plan_tables import cranes_table
from scload_core.reports.section import Section
from scload_core.reports.ship import ship_report
from scload_core.reports.wording import stability_disclaimer, tonnes


def cranes(content: Content) -> Iterator[Section]:
    table = cranes_table(content.result)
    yield Section(message("Cranes"), table=table, worksheet=message("Summary"))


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


def ship_checks(content: Content) -> Iterator[Section]:
    """What the ship's officers would object to."""
    limit_kg, lines = content.project.stack_limit_kg, []
    bays = ship_report(content.result.evaluation, limit_kg)
    heavy = (f"{bay.bay:03d}-{stack.row:02d}" for bay in bays for stack in bay.overweight)
    if names := list(dict.fromkeys(heavy)):
        limit = tonnes(limit_kg)
        lines.append(message("Stacks over {limit} (bay-row): {names}", limit=limit, names=names))
    if names := [str(pair.move.cell) for bay in bays for pair in bay.too_early]:
        lines.append(message("Cells loaded before the one beneath them: {names}", names=names))
    if lines:
        yield Section(message("Check in the ship"), paragraphs=tuple(lines))


def notes(content: Content) -> Iterator[Section]:
    """How to read the figures."""
    result, lines = content.result, []
    if result.name:
        lines.append(message("Plan: {name}", name=result.name))
    if content.knows_weights and result.problem.schedule.loads:
        lines.append(
            message(
                "Heavy containers over light ones in the ship: {own} (nearest-bay: {other})",
                own=result.evaluation.inversions,
                other=result.nearest_evaluation.inversions,
            )
        )
    if content.knows_weights:
        lines.append(stability_disclaimer())
    lines += [
        message("Nearest-bay is the rule of always driving to the nearest bay that has the group."),
        message("Times are hours, minutes and seconds from the start of loading."),
    ]
    yield Section(message("Notes"), paragraphs=tuple(lines))
