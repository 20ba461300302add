"""Changes to the cranes of a work schedule."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import count

from PySide6.QtCore import QCoreApplication

from scload_core.errors import InputError
from scload_core.model import Crane, Problem, Schedule, Step, YardBay
from scload_gui.views.schedule.step_edits import delete_steps, insert_steps


def free_name(problem: Problem) -> str:
    names = (f"QC{number}" for number in count(len(problem.schedule.cranes) + 1))
    return next(name for name in names if name not in problem.schedule.by_name)


def add_crane(problem: Problem, name: str) -> Problem:
    return replace(problem, schedule=Schedule((*problem.schedule.cranes, Crane(name))))


def add_steps(
    problem: Problem, steps: Mapping[str, Sequence[Step]], shown: str, at: int
) -> Problem:
    """Steps for the crane `shown` go in at `at`, those for others last. New cranes are added."""
    for name, own in steps.items():
        if name not in problem.schedule.by_name:
            problem = add_crane(problem, name)
        end = len(problem.schedule.by_name[name].steps)
        problem = insert_steps(problem, name, at if name == shown else end, own)
    return problem


def rename_crane(problem: Problem, old: str, new: str) -> Problem:
    """Rename it in its pins and its done moves too."""
    if new != old and new in problem.schedule.by_name:
        text = QCoreApplication.translate("Schedule", "There is already a crane named {crane}.")
        raise InputError(text.format(crane=new))

    def named(name: str) -> str:
        return new if name == old else name

    limits = problem.restrictions
    return replace(
        problem,
        schedule=Schedule(tuple(replace(c, name=named(c.name)) for c in problem.schedule.cranes)),
        done=tuple(replace(move, crane=named(move.crane)) for move in problem.done),
        restrictions=replace(
            limits,
            pinned_stops=tuple(replace(p, crane=named(p.crane)) for p in limits.pinned_stops),
            pinned_containers=tuple(
                replace(p, crane=named(p.crane)) for p in limits.pinned_containers
            ),
        ),
    )


def delete_crane(problem: Problem, name: str) -> Problem:
    problem = delete_steps(problem, name, range(len(problem.schedule.by_name[name].steps)))
    others = (crane for crane in problem.schedule.cranes if crane.name != name)
    return replace(problem, schedule=Schedule(tuple(others)))


def set_positions(
    problem: Problem, names: Collection[str], start: YardBay | None, finish: YardBay | None
) -> Problem:
    """Set where these cranes' carriers start and finish. One that has set out keeps its start."""

    def placed(crane: Crane) -> Crane:
        set_out = problem.done_by_crane[crane.name]
        return replace(crane, start=crane.start if set_out else start, finish=finish)

    cranes = (placed(c) if c.name in names else c for c in problem.schedule.cranes)
    return replace(problem, schedule=Schedule(tuple(cranes)))
