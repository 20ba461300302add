"""The cranes' work and the cargo aboard, from a new schedule or new stowage messages."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from scload_core.formats.edifact import in_force
from scload_core.formats.imported import Imported
from scload_core.intake.completion import completed_load
from scload_core.intake.joining import Note, require_distinct_cells
from scload_core.intake.kept import kept_messages, messages_of
from scload_core.intake.numbers import with_loads
from scload_core.intake.proposal import propose_schedule, proposed_finishes, with_discharges
from scload_core.intake.ship import aboard_of, discharges_of
from scload_core.message import message
from scload_core.model import CellLoad, Discharge, Problem, Schedule
from scload_core.model.stowage import StowageMessage
from scload_core.project import Project


class ShipWork(NamedTuple):
    """`standing` are the messages in force, and `added` the new ones. `given` has its cranes."""

    standing: Sequence[StowageMessage]
    added: Sequence[StowageMessage]
    given: Schedule | None
    cranes: int | None
    propose: bool
    group_names: Mapping[str, str]


def with_ship_work(problem: Problem, work: ShipWork, note: Note) -> Problem:
    discharges = discharges_of(work.standing)
    if work.given is not None or (work.propose and any(new.is_plan for new in work.added)):
        problem = replace(problem, left_out=())  # the new work says itself what is ordered
    if work.given is not None:
        problem = replace(problem, schedule=work.given.regrouped(work.group_names))
        discharges = tuple({d.cell: d for d in (*discharges, *work.given.discharges)}.values())
    aboard = aboard_of(work.standing, discharges)
    problem = replace(problem, vessel=replace(problem.vessel, aboard=aboard))
    has_new_plan = any(new.is_plan for new in work.added)
    if has_new_plan and work.propose and work.given is None:
        schedule = _proposed(problem, work, discharges, note)
    else:
        problem = replace(problem, schedule=_with_plan_details(problem.schedule, work))
        schedule = problem.schedule
        cells = {discharge.cell for discharge in schedule.discharges}
        if schedule.loads and discharges and cells != {d.cell for d in discharges}:
            schedule = with_discharges(problem, discharges)
    rules = problem.cargo_rules
    if not rules.enforced and (has_new_plan or (work.given and work.given.loads)):
        rules = replace(rules, enforced=True)
        note(
            message(
                "This project was made without the cargo rules. They apply from now on, "
                "since it has a new stowage plan"
            )
        )
    return replace(problem, schedule=schedule, cargo_rules=rules)


def finishes_with(project: Project, imports: Sequence[Imported]) -> Iterator[tuple[int, float]]:
    """For each number of cranes, about when the call would end with these files taken in."""
    added = [new for item in imports for new in messages_of(item)]
    standing = in_force(kept_messages(project.messages, added, new_cells=False))
    discharges = discharges_of(standing)
    vessel = replace(project.problem.vessel, aboard=aboard_of(standing, discharges))
    entries = [entry for plan in standing if plan.is_plan for entry in plan.entries]
    problem = replace(project.problem, vessel=vessel)
    return proposed_finishes(entries, discharges=discharges, problem=problem)


def _proposed(
    problem: Problem, work: ShipWork, discharges: Sequence[Discharge], note: Note
) -> Schedule:
    plans = [plan for plan in work.standing if plan.is_plan]
    require_distinct_cells(plans)
    entries, cranes = [entry for plan in plans for entry in plan.entries], work.cranes
    if not any(new.is_plan and new.is_whole for new in work.added):  # the same call, amended
        cranes = cranes or len(problem.schedule.cranes) or None
    proposal = propose_schedule(entries, cranes, discharges=discharges, problem=problem)
    if work.cranes and entries and len(proposal.cranes) < work.cranes:
        note(
            message(
                "The cells leave room for {count} cranes, so {cranes} cranes cannot all work",
                count=len(proposal.cranes),
                cranes=work.cranes,
            )
        )
    return proposal.regrouped(work.group_names)


def _with_plan_details(schedule: Schedule, work: ShipWork) -> Schedule:
    """The schedule's cells with the details that the line's plan gives for the same group there."""
    planned = {
        (entry.cell, work.group_names.get(entry.group, entry.group)): entry
        for plan in work.standing
        for entry in plan.entries
        if plan.is_plan and not entry.cargo.half_height
    }
    named = {load.container: load.cell for load in schedule.loads if load.container}

    def complete(load: CellLoad, group: str) -> CellLoad:
        entry = planned.get((load.planned_cell, group))
        if entry is None or named.get(entry.container, load.cell) != load.cell:
            return load
        return completed_load(load, entry)

    return with_loads(schedule, complete) if planned else schedule
