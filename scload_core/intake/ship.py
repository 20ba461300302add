"""The ship's side of a call, from the messages in force: what stays aboard and what comes off."""

from collections.abc import Sequence
from dataclasses import replace

from scload_core.formats.imported import Imported
from scload_core.intake.kept import is_other_vessel, messages_of
from scload_core.model import Aboard, Discharge, Schedule
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.project import Project


def discharges_of(standing: Sequence[StowageMessage]) -> tuple[Discharge, ...]:
    listed = (entry.as_discharge() for message in standing for entry in message.discharges)
    by_cell = {discharge.cell: discharge for discharge in listed if discharge}
    staying = {entry.container for m in standing if m.is_plan for entry in m.aboard} - {""}
    return tuple(d for d in by_cell.values() if d.container not in staying)


def aboard_of(
    standing: Sequence[StowageMessage], discharges: Sequence[Discharge]
) -> tuple[Aboard, ...]:
    """A departure BAPLIE shows it all. Otherwise the arrival plan does, as a MOVINS changes it."""
    departures = [m for m in standing if m.is_plan and m.kind == "BAPLIE" and m.aboard]
    if departures:
        return _as_aboard([entry for message in departures for entry in message.aboard])
    arrived = [entry for m in standing if m.arrival and m.kind for entry in m.aboard]
    known = {
        e.container: e for m in standing if m.kind for e in m.discharges + m.aboard if m.arrival
    }
    told = [entry for m in standing if m.is_plan or not m.kind for entry in m.aboard]
    told = [
        replace(old, cell=new.cell, pod=new.pod or old.pod) if new.container and old else new
        for new in told
        for old in [known.get(new.container)]
    ]
    cells = {entry.cell for entry in told} | {discharge.cell for discharge in discharges}
    numbers = {entry.container for entry in told} - {""}
    return _as_aboard(
        [e for e in arrived if e.cell not in cells and e.container not in numbers] + told
    )


def arrival_port(item: Imported, imports: Sequence[Imported], project: Project) -> str:
    """The port at which a BAPLIE is the arrival plan for the loads beside it, if it is one.

    It was read for its port of departure, and must then be read again for this port. The loads are
    those of a MOVINS or a load list: in the same drop, or else in the project.
    """
    if not item.messages or any(own.kind != "BAPLIE" for own in item.messages):
        return ""
    beside = [other for other in imports if other is not item]
    project = next((other.project for other in beside if other.project), project)
    plans = [m for other in beside for m in messages_of(other) if not m.selects]
    groups = [group for other in beside if other.schedule for group in _groups(other.schedule)]
    if not (groups or any(plan.is_plan for plan in plans)):
        plans, groups = list(project.messages), _groups(project.problem.schedule)
    if any(m.is_plan and (m.kind == "BAPLIE" or is_other_vessel(m, item.vessel)) for m in plans):
        return ""
    groups += [entry.group for plan in plans if plan.is_plan for entry in plan.entries]
    port = next((m.header.port for m in reversed(plans) if m.header.port), "")
    if not groups or port == item.port:
        return ""
    # Nothing is loaded for the port at which the ship lies.
    next_port = item.messages[-1].header.next_port
    return port or ("" if any(group.startswith(next_port) for group in groups) else next_port)


def _groups(schedule: Schedule) -> list[str]:
    return [step.group for crane in schedule.cranes for step in crane.steps if step.loads]


def _as_aboard(entries: Sequence[StowageEntry]) -> tuple[Aboard, ...]:
    return tuple(filter(None, (entry.as_aboard() for entry in entries)))
