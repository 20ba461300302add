"""Plan the cranes: which crane makes each lift, and in what order."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count

from scload_core.editing.crane_work import rail_cranes, split_work, with_turns
from scload_core.engines.cranes.hatch_order import Work
from scload_core.engines.cranes.ship import ShipWork
from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import CellLoad, Crane, Problem
from scload_core.model.validation import require_whole
from scload_core.project import Project
from scload_core.rules.crane_bars import MovesByCrane
from scload_core.rules.crane_lifts import cranes_from_bow, ship_hatches

MAX_CRANES = 20
_NO_GAIN = 0.01


def plan_cranes(problem: Problem, cranes: int, *, keep_times: bool = True) -> Problem:
    """Share the open lifts among so many cranes, so that the call ends soonest.

    The cranes that the problem has keep their names, starts and times; more are added astern.
    Without `keep_times`, the cells' `not_before_s` are dropped.
    """
    require_whole(message("the number of cranes"), cranes, 1, MAX_CRANES)
    made, turns = split_work(problem)
    if not (made or turns):
        raise InputError(message("There are no ship cells to plan the cranes from."))
    hatches, chosen = ship_hatches(problem), _chosen(problem, cranes, {m.crane for m in made})
    work = ShipWork(
        _work((one for _, one in turns), keep_times), hatches, problem.equipment.gantry_s
    )
    return with_turns(
        problem, chosen, made, work.shared(rail_cranes(problem, chosen, hatches, made))
    )


def crane_finishes(
    problem: Problem, *, keep_times: bool = True, fewest: int = 1
) -> Iterator[tuple[int, float]]:
    """For ever more cranes, their number and when they would end if the yard were never late."""
    made, turns = split_work(problem)
    hatches, begun = ship_hatches(problem), {one.crane for one in made}
    work = ShipWork(
        _work((one for _, one in turns), keep_times), hatches, problem.equipment.gantry_s
    )
    bow_first = cranes_from_bow(problem)
    for cranes in range(max(fewest, len(begun)), MAX_CRANES + 1) if turns else ():
        chosen = _resized(bow_first, cranes, begun)
        yield cranes, work.finish_s(rail_cranes(problem, chosen, hatches, made))


def enough_cranes(finishes: Sequence[tuple[int, float]]) -> int | None:
    """The fewest cranes that two more would not beat by 1%, once the finishes show it."""
    for index, (cranes, finish_s) in enumerate(finishes[:-2]):
        if min(later_s for _, later_s in finishes[index:]) >= finish_s * (1 - _NO_GAIN):
            return cranes
    return None


def planned_moves(project: Project) -> MovesByCrane | None:
    """The moves that time the cranes, if the project's plan is up to date."""
    if project.result is None or project.out_of_date:
        return None
    return {route.crane: route.moves for route in project.result.evaluation.routes}


def has_given_times(problem: Problem) -> bool:
    """Whether the cells' earliest times came with another's crane plan, and so belong to it."""
    loads = problem.schedule.loads
    return any(load.not_before_s for load in loads) and all(load.turn is None for load in loads)


def _work(work: Iterable[Work], keep_times: bool) -> Iterator[Work]:
    for one in work:
        if keep_times or not isinstance(one.item, CellLoad):
            yield one
        else:
            yield one._replace(item=replace(one.item, not_before_s=0.0))


def _chosen(problem: Problem, cranes: int, begun: set[str]) -> list[Crane]:
    if cranes < len(begun):
        raise InputError(
            message("{count} cranes have done work, so there cannot be fewer.", count=len(begun))
        )
    return _resized(cranes_from_bow(problem), cranes, begun)


def _resized(bow_first: Sequence[Crane], cranes: int, begun: set[str]) -> list[Crane]:
    """Cranes are added astern, and taken away from the stern unless they have begun."""
    idle = [crane.name for crane in bow_first if crane.name not in begun]
    kept = [c for c in bow_first if c.name in begun or c.name in idle[: cranes - len(begun)]]
    taken = {crane.name for crane in kept}
    names = (name for n in count(len(kept) + 1) if (name := f"QC{n}") not in taken)
    return kept + [Crane(next(names)) for _ in range(cranes - len(kept))]
