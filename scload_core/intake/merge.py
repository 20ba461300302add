"""Take what files hold into a project, in whatever order they come."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from scload_core.editing import YardChanges, refresh_yard
from scload_core.errors import InputError
from scload_core.formats.edifact import in_force
from scload_core.formats.imported import Imported
from scload_core.intake.block_names import BlockNames
from scload_core.intake.guessed_layout import extend_layout, guess_layout
from scload_core.intake.joining import Note, joined_layout, joined_schedule, joined_yard
from scload_core.intake.kept import is_arrival, kept_messages, messages_of
from scload_core.intake.selection import apply_messages
from scload_core.intake.ship_work import ShipWork, with_ship_work
from scload_core.intake.standing import standing_notes
from scload_core.message import message
from scload_core.model import Layout, Problem
from scload_core.model.stowage import ORIGINAL, StowageMessage
from scload_core.project import Project


@dataclass(frozen=True)
class Intake:
    """The project with the files taken in, and what the planner should know of it.

    `events` tell what these files did. `standing` is what now holds of the project, until another
    file mends it. `changes` is given where a yard came into a project with a plan or done moves.
    """

    project: Project
    events: tuple[str, ...]
    standing: tuple[str, ...]
    changes: YardChanges | None

    @property
    def notes(self) -> tuple[str, ...]:
        return self.events + self.standing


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
    before = problem = project.problem
    schedule = joined_schedule(imports, notes.append)
    added = [new for item in imports for new in messages_of(item)]
    messages = kept_messages(project.messages, added, new_cells=bool(schedule and schedule.loads))

    def note_of(about: StowageMessage, cause: str) -> None:
        told = (item.warnings for item in imports if item.source == about.source)
        if not all(cause in warnings for warnings in told):
            notes.append(message("{place}: {cause}", place=about.source, cause=cause))

    standing = in_force(messages, note_of)
    if schedule is not None or any(not new.selects for new in added):
        wish = ShipWork(standing, added, schedule, cranes, propose, project.group_names)
        problem = with_ship_work(problem, wish, notes.append)
    if keep_named is not None:
        problem = replace(
            problem, restrictions=replace(problem.restrictions, keep_named=keep_named)
        )

    new_yard, changes = joined_yard(imports, notes.append), None
    if new_yard is not None or added or schedule is not None:
        outdated = in_force(project.messages) if new_yard is None else []
        yard, named = apply_messages(
            new_yard or before.yard, problem.schedule, standing, outdated, notes.append
        )
        problem = replace(problem, schedule=named)
        problem, changes = refresh_yard(problem, yard.regrouped(project.group_names))
    if new_yard is None or not (project.result or before.done):
        changes = None

    problem = replace(problem, layout=_layout(project, problem, imports, terminal, notes.append))
    if before.done and problem.schedule != before.schedule:
        notes.append(
            message("The moves marked as done stay; for another ship, start a new project")
        )
    vessel, voyage = _call(project, imports, is_new=new_yard is not None and schedule is not None)
    changed = replace(project, problem=problem, vessel=vessel, voyage=voyage, messages=messages)
    is_same = not any(item.project is None for item in imports)
    return Intake(changed, tuple(notes), () if is_same else standing_notes(changed), changes)


def _starting_project(project: Project, imports: Sequence[Imported]) -> Project:
    for item in imports:
        require_content(item)
    opened = [(item.source, item.project) for item in imports if item.project]
    if len(opened) > 1:
        cause = message("{source} is a project too; open one at a time", source=opened[0][0])
        raise InputError(cause, opened[1][0])
    return opened[0][1] if opened else project


def require_content(item: Imported) -> None:
    """Refuse a load list or a message that neither loads, discharges nor amends anything."""
    amends = any(new.function != ORIGINAL for new in item.messages)
    if item.kind == "load_list" and not (
        item.stowage or item.schedule or amends or is_arrival(item)
    ):
        cause = message("it has nothing to load")
        if item.warnings:
            cause = message("{cause}; {reason}", cause=cause, reason=item.warnings[-1])
        raise InputError(cause, item.source)


def _call(project: Project, imports: Sequence[Imported], *, is_new: bool) -> tuple[str, str]:
    """Vessel and voyage. Loads come first: a yard list may have codes, an arrival an old voyage."""
    loads = [item for item in reversed(imports) if item.stowage]
    others = sorted(imports, key=is_arrival)
    sources: list[Imported | Project] = [*loads, project, *others]
    if is_new:
        sources = [*loads, *others, project]
    return (
        next((source.vessel for source in sources if source.vessel), ""),
        next((source.voyage for source in sources if source.voyage), ""),
    )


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
    if unknown := {bay for pair in distances for bay in pair if not layout.has(bay)}:
        note(
            message(
                "The distances name {count} bays that the layout lacks, such as {bay}",
                count=len(unknown),
                bay=min(unknown),
            )
        )
    return layout
