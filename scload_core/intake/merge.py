"""Take what files hold into a project, in whatever order they come."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from scload_core.editing import YardChanges, refresh_yard
from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.intake.block_names import BlockNames
from scload_core.intake.guessed_layout import extend_layout, guess_layout
from scload_core.intake.joining import (
    Note,
    joined_layout,
    joined_schedule,
    joined_yard,
    require_distinct_cells,
)
from scload_core.intake.proposal import propose_schedule
from scload_core.intake.selection import apply_messages, is_selection, kept_messages
from scload_core.model import Layout, Problem, Schedule
from scload_core.project import Project


@dataclass(frozen=True)
class Intake:
    """The project with the files taken in, and what the planner should know of it.

    `changes` is given where a yard came into a project with a plan or done moves.
    """

    project: Project
    notes: tuple[str, ...]
    changes: YardChanges | None


def apply(
    project: Project,
    imports: Iterable[Imported],
    *,
    cranes: int | None = None,
    keep_named: bool | None = None,
    propose: bool = True,
    terminal: Layout | None = None,
) -> Intake:
    """Each layout, yard and schedule replaces the project's own; a project file replaces all.

    Cells without cranes become a schedule for `cranes` cranes, unless a schedule comes with them
    or `propose` is off. `terminal` takes the place of a guessed layout if it has the yard's blocks.
    """
    imports = list(imports)
    project = _starting_project(project, imports)
    notes: list[str] = []
    if (names := BlockNames.among(imports, project.problem, terminal)).padded:
        notes.append(names.note)
        project = replace(project, problem=names.problem(project.problem))
        imports, terminal = list(map(names.imported, imports)), terminal and names.layout(terminal)
    new_messages = [item for item in imports if item.stowage]
    messages = kept_messages(project.messages, new_messages)
    if new_messages and len({message.vessel.casefold() for message in messages} - {""}) > 1:
        ships = ", ".join(f"{message.vessel} in {message.source}" for message in messages)
        notes.append(f"The messages name different vessels ({ships})")
    before = problem = project.problem

    schedule = joined_schedule(imports, notes.append)
    if schedule is None and propose:
        schedule = _proposed(new_messages, cranes, before.schedule, notes.append)
    if schedule is not None:
        problem = replace(problem, schedule=schedule.regrouped(project.group_names))
    if keep_named is not None:
        problem = replace(
            problem, restrictions=replace(problem.restrictions, keep_named=keep_named)
        )

    new_yard, changes = joined_yard(imports, notes.append), None
    if new_yard is not None or new_messages or schedule is not None:
        yard = apply_messages(new_yard or before.yard, messages, problem, notes.append)
        problem, changes = refresh_yard(problem, yard.regrouped(project.group_names))
    if new_yard is None or not (project.result or before.done):
        changes = None

    problem = replace(problem, layout=_layout(project, problem, imports, terminal, notes.append))
    if before.done and problem.schedule != before.schedule:
        notes.append("The moves marked as done stay; for another ship, start a new project")
    # Prefer a stowage message's vessel and voyage: a yard list often has only codes.
    sources: list[Imported | Project] = [*reversed(new_messages), project, *imports]
    if new_yard is not None and schedule is not None:
        sources = [*reversed(new_messages), *imports, project]
    vessel = next((source.vessel for source in sources if source.vessel), "")
    voyage = next((source.voyage for source in sources if source.voyage), "")
    project = replace(project, problem=problem, vessel=vessel, voyage=voyage, messages=messages)
    return Intake(project, tuple(notes), changes)


def _starting_project(project: Project, imports: Sequence[Imported]) -> Project:
    for item in imports:
        if item.kind == "load_list" and not (item.stowage or item.schedule):
            raise InputError(
                "; ".join(("it has nothing to load", *item.warnings[-1:])), item.source
            )
    opened = [(item.source, item.project) for item in imports if item.project]
    if len(opened) > 1:
        raise InputError(f"{opened[0][0]} is a project too; open one at a time", opened[1][0])
    return opened[0][1] if opened else project


def _proposed(
    messages: Sequence[Imported], cranes: int | None, old: Schedule, note: Note
) -> Schedule | None:
    plans = [message for message in messages if not is_selection(message)]
    if not plans:
        return None
    require_distinct_cells(plans)
    proposal = propose_schedule((entry for plan in plans for entry in plan.stowage), cranes)
    if cranes and len(proposal.cranes) < cranes:
        note(f"The cells lie in {len(proposal.cranes)} hatches, so {cranes} cranes cannot all work")
    if len(old.cranes) != len(proposal.cranes):
        return proposal
    # Keep the planner's crane names, starts and finishes under a new stowage plan.
    pairs = zip(old.cranes, proposal.cranes, strict=True)
    return Schedule(tuple(known.with_steps(new.steps) for known, new in pairs))


def _layout(
    project: Project,
    problem: Problem,
    imports: Sequence[Imported],
    terminal: Layout | None,
    note: Note,
) -> Layout:
    before, old = project.problem, project.problem.layout
    distances = {pair: metres for item in imports for pair, metres in item.distances.items()}
    layout = replace(joined_layout(imports) or old, distances=distances or old.distances)
    if problem == before and layout == old:
        return old
    if not layout.blocks or layout.guessed:
        problem = replace(problem, layout=layout)
        # Blocks stay where they are once the planner has arranged them or planned on them.
        if old.blocks and (project.result or old != guess_layout(before)):
            layout = extend_layout(problem)
        elif terminal and terminal.by_name.keys() & guess_layout(problem).by_name:
            layout = replace(terminal, distances=layout.distances or terminal.distances)
            if layout.guessed:
                layout = extend_layout(replace(problem, layout=layout))
        else:
            layout = guess_layout(problem)
    blocks = {bay.block for bay in problem.yard.bays} - layout.by_name.keys()
    if blocks:
        note(f"The layout lacks blocks that the yard uses: {', '.join(sorted(blocks))}")
    if unknown := {bay for pair in distances for bay in pair if not layout.has(bay)}:
        note(
            f"The distances name {len(unknown)} bays that the layout lacks, such as {min(unknown)}"
        )
    return layout
