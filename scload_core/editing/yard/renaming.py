"""Give a block another name wherever it is mentioned."""

from dataclasses import replace
from typing import TypeVar

from scload_core.model import Container, Move, PinnedStop, Problem, Stock, Yard, YardBay

_Placed = TypeVar("_Placed", Container, Move, PinnedStop, Stock)


def rename_block(problem: Problem, old: str, new: str) -> Problem:
    if old == new:
        return problem

    def name(block: str) -> str:
        return new if block == old else block

    def bay(at: YardBay) -> YardBay:
        return YardBay(name(at.block), at.bay)

    def placed(item: _Placed) -> _Placed:
        return replace(item, bay=bay(item.bay)) if item.bay.block == old else item

    layout, yard, restrictions = problem.layout, problem.yard, problem.restrictions
    cranes = (
        replace(
            crane, start=crane.start and bay(crane.start), finish=crane.finish and bay(crane.finish)
        )
        for crane in problem.schedule.cranes
    )
    pool = tuple(
        replace(m, start=m.start and bay(m.start), finish=m.finish and bay(m.finish))
        for m in problem.fleet.pool
    )
    return replace(
        problem,
        fleet=replace(problem.fleet, pool=pool),
        layout=replace(
            layout,
            blocks=tuple(replace(block, name=name(block.name)) for block in layout.blocks),
            distances={(bay(a), bay(b)): metres for (a, b), metres in layout.distances.items()},
        ),
        yard=Yard(tuple(map(placed, yard.counts)), tuple(map(placed, yard.containers))),
        schedule=replace(problem.schedule, cranes=tuple(cranes)),
        restrictions=replace(
            restrictions,
            pinned_stops=tuple(map(placed, restrictions.pinned_stops)),
            closed_bays=frozenset(map(bay, restrictions.closed_bays)),
            closed_blocks=frozenset(map(name, restrictions.closed_blocks)),
        ),
        done=tuple(
            replace(placed(move), container=move.container and placed(move.container))
            for move in problem.done
        ),
    )
