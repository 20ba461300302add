"""The sections that show the ship: the crane plan and the bay plans."""

from collections.abc import Iterator

from scload_core.message import message
from scload_core.reports.content import Content
from scload_core.reports.section import Chart, Section
from scload_core.reports.ship_plan import weights_line


def crane_plan(content: Content) -> Iterator[Section]:
    if content.options.crane_plan and content.cranes and content.ship.bays:
        warnings = tuple(warning.text for warning in content.checks.cranes)
        yield Section("", Chart.CRANE_PLAN, paragraphs=warnings)


def bay_plans(content: Content) -> Iterator[Section]:
    """The overview, then each bay in which one of the chosen cranes loads."""
    ship, cranes = content.ship, content.cranes
    if not (content.options.bay_plans and cranes and ship.bays):
        return
    yield Section(
        message("All bays, from the bow"), Chart.ALL_BAYS, paragraphs=(weights_line(ship.loads),)
    )
    for bay in ship.bays:
        if any(slot.move and slot.move.crane in cranes for slot in bay.loads):
            title = message(
                "Bay {name} from astern · {cranes}", name=bay.name, cranes=ship.crane_line(bay)
            )
            yield Section(title, bay, paragraphs=(weights_line(bay.loads),))
