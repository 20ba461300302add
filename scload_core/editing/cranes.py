"""Changes to the cranes of a work schedule."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count

from scload_core.editing.crane_work import joined_breaks
from scload_core.editing.steps import delete_steps, insert_steps
from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import Break, Crane, Move, Problem, Schedule, Step, YardBay


def free_crane_name(problem: Problem) -> str:
    names = (f"QC{number}" for number in count(len(problem.schedule.cranes) + 1))
    return next(name for name in names if name not in problem.schedule.by_name)


def add_crane(problem: Problem, name: str) -> Problem:
    return replace(problem, schedule=Schedule((*problem.schedule.cranes, Crane(name))))


def add_steps(
    problem: Problem, steps: Mapping[str, Sequence[Step]], current: str, at: int
) -> Problem:
    """Steps for the crane `current` go in at `at`, those for others last. New cranes are added."""
    for name, own in steps.items():
        if name not in problem.schedule.by_name:
            problem = add_crane(problem, name)
        end = len(problem.schedule.by_name[name].steps)
        problem = insert_steps(problem, name, at if name == current else end, own)
    return problem


def rename_crane(problem: Problem, old: str, new: str) -> Problem:
    """Rename it in its pins and its done moves too."""
    if new != old and new in problem.schedule.by_name:
        raise InputError(message("There is already a crane named {crane}.", crane=new))

    def named(name: str) -> str:
        return new if name == old else name

    def renamed(move: Move) -> Move:
        # A carrier that has joined a pool keeps the name that it had from its crane.
        machine = move.machine if problem.fleet.pool else move.pooled_machine
        return replace(move, crane=new, pooled_machine=machine) if move.crane == old else move

    restrictions = problem.restrictions
    return replace(
        problem,
        left_out=tuple(replace(move, crane=named(move.crane)) for move in problem.left_out),
        schedule=Schedule(tuple(replace(c, name=named(c.name)) for c in problem.schedule.cranes)),
        done=tuple(map(renamed, problem.done)),
        restrictions=replace(
            restrictions,
            pinned_stops=tuple(replace(p, crane=named(p.crane)) for p in restrictions.pinned_stops),
            pinned_containers=tuple(
                replace(p, crane=named(p.crane)) for p in restrictions.pinned_containers
            ),
        ),
    )


def number_cranes(problem: Problem) -> Problem:
    """Name the cranes QC1, QC2 and so on, in their order, unless work is done under their names."""
    old = list(problem.schedule.by_name)
    new = [f"QC{number}" for number in range(1, len(old) + 1)]
    if problem.done or old == new:
        return problem
    # By way of names that no crane has, since two may swap theirs.
    spare = [max(old, key=len) + name for name in new]
    for before, after in [*zip(old, spare, strict=True), *zip(spare, new, strict=True)]:
        problem = rename_crane(problem, before, after)
    return problem


def set_crane_times(
    problem: Problem,
    name: str,
    moves_per_hour: float | None,
    from_s: float,
    breaks: Iterable[Break],
) -> Problem:
    """Without a rate of its own, a crane works at the equipment's."""
    crane = problem.schedule.by_name[name]
    crane = replace(crane, moves_per_hour=moves_per_hour, from_s=from_s, breaks=tuple(breaks))
    crane = replace(crane, breaks=joined_breaks(crane.breaks))
    return replace(problem, schedule=problem.schedule.with_crane(crane))


def delete_crane(problem: Problem, name: str) -> Problem:
    """Its loads go with it. Its discharges must be made all the same, so they forbid it."""
    if problem.schedule.by_name[name].discharges and len(problem.schedule.cranes) > 1:
        raise InputError(
            message(
                "{crane} has containers to discharge. Give that work to another crane first, "
                "in the Cranes tab.",
                crane=name,
            )
        )
    problem = delete_steps(problem, name, range(len(problem.schedule.by_name[name].steps)))
    others = (crane for crane in problem.schedule.cranes if crane.name != name)
    return replace(problem, schedule=Schedule(tuple(others)))


def set_common_positions(
    problem: Problem, names: Collection[str], start: YardBay | None, finish: YardBay | None
) -> Problem:
    """Give these cranes' carriers one start and finish. One that has begun keeps its start."""

    def placed(crane: Crane) -> Crane:
        has_begun = problem.done_by_crane[crane.name]
        return replace(crane, start=crane.start if has_begun else start, finish=finish)

    cranes = (placed(c) if c.name in names else c for c in problem.schedule.cranes)
    return replace(problem, schedule=Schedule(tuple(cranes)))


def return_to_start(schedule: Schedule) -> Schedule:
    """Make every carrier finish where it starts."""
    for crane in schedule.cranes:
        if crane.steps and not crane.start:
            raise InputError(f"--return-to-start needs a start for {crane.name} in the schedule")
    return Schedule(tuple(replace(crane, finish=crane.start) for crane in schedule.cranes))
