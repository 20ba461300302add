"""The least that any plan must bend the weight rules, against which plans and pins are held."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

import numpy as np

from scload_core.message import Message, message
from scload_core.model import Container, Plan, Problem
from scload_core.rules.matching.exchange import Exchange, excess_kg, spare_capacity
from scload_core.rules.matching.graph import GroupGraph, Ints, MoveIndex, cargo_binds, cargo_graph
from scload_core.rules.matching.optimum import best_matching, exception_sizes
from scload_core.rules.memo import once_per_problem
from scload_core.rules.weights import weight_sums

T = TypeVar("T")
Matchings = Mapping[str, Ints]
"""For each group, the box of each move of its graph."""

_MAX_ROUNDS = 8
_MAX_TRIES = 24


def score(sizes: Ints) -> tuple[int, int]:
    """How many exceptions there are, and their kg together. Less is better."""
    return int(np.count_nonzero(sizes)), int(sizes.sum())


def start_from(graph: GroupGraph, numbers: Iterable[str]) -> dict[int, int]:
    """The box of each move for which one of the graph's is named."""
    return {m: graph.position[n] for m, n in enumerate(numbers) if n in graph.position}


def named_start(graph: GroupGraph) -> dict[int, int]:
    """The line's own stowage, which keeps the deck's and the stacks' weights if anything does."""
    return start_from(graph, (m.order.load.container if m.order.load else "" for m in graph.moves))


@once_per_problem
def least_exceptions(problem: Problem) -> Matchings:
    groups = cargo_graph(problem).groups
    return {group: best_matching(graph, named_start(graph)) for group, graph in groups.items()}


@once_per_problem
def least_overload(problem: Problem) -> tuple[Matchings, float]:
    """A choice with the least exceptions and as little overload as exchanges find, and that kg."""
    return lightened(problem, least_exceptions(problem))


def chosen_containers(problem: Problem, matchings: Matchings) -> dict[MoveIndex, Container]:
    groups, fixed = cargo_graph(problem)
    return fixed | {
        move.key: graph.boxes[box]
        for group, graph in groups.items()
        for move, box in zip(graph.moves, matchings[group].tolist(), strict=True)
    }


def exchanges(problem: Problem, matchings: Matchings) -> dict[str, Exchange]:
    spare = spare_capacity(problem, chosen_containers(problem, matchings))
    groups = cargo_graph(problem).groups
    return {name: Exchange(problem, own, matchings[name], spare) for name, own in groups.items()}


def lightened(problem: Problem, matchings: Matchings) -> tuple[Matchings, float]:
    """Give overloaded stacks and the deck lighter boxes. Return the choice and the excess left."""
    spare = spare_capacity(problem, chosen_containers(problem, matchings))
    if not (excess_kg(spare) and matchings):
        return matchings, excess_kg(spare)
    groups = exchanges(problem, matchings)
    for _ in range(_MAX_ROUNDS):
        gains = [_lighten(own, move) for own in groups.values() for move in range(len(own.box))]
        if not any(gains):
            break
    spare = next(iter(groups.values())).spare
    return {name: np.array(own.box) for name, own in groups.items()}, excess_kg(spare)


def plan_excess_kg(problem: Problem, plan: Plan) -> float:
    """By how much a plan that fills every move overloads the deck and the stacks, all together."""
    return (
        excess_kg(spare_capacity(problem, open_picks(problem, plan)))
        if weight_sums(problem)
        else 0.0
    )


def open_picks(problem: Problem, plan: Plan) -> dict[MoveIndex, Container]:
    standing = problem.yard.by_number
    return {
        (route.crane, index): standing[pick.container]
        for route in plan.routes
        for index, pick in enumerate(route.picks())
        if pick.container in standing
    }


def matchings_of(problem: Problem, chosen: Mapping[MoveIndex, Container]) -> Matchings:
    return {
        group: np.array([graph.position[chosen[move.key].number] for move in graph.moves])
        for group, graph in cargo_graph(problem).groups.items()
    }


def why_too_heavy_or_light(problem: Problem, plan: Plan) -> Message | None:
    """Why a plan that keeps every other rule bends the weight rules more than it must."""
    if not cargo_binds(problem):
        return None
    chosen = open_picks(problem, plan)
    for group, boxes in matchings_of(problem, chosen).items():
        graph = cargo_graph(problem).groups[group]
        sizes = exception_sizes(graph, boxes)
        if not sizes.any():
            continue
        least = exception_sizes(graph, least_exceptions(problem)[group])
        if score(sizes) > score(least):
            worst = graph.moves[int((sizes - least).argmax())]
            return message(
                "cell {cell} gets a container outside its weight limits, which can be avoided",
                cell=worst.order.cell,
            )
    excess = excess_kg(spare_capacity(problem, chosen))
    if excess > problem.vessel.accepted_excess_kg and excess > least_overload(problem)[1]:
        return message("the deck or a stack gets heavier than it may, which can be avoided")
    return None


def _lighten(own: Exchange, move: int) -> bool:
    """Make the best of a few exchanges that give the move a lighter box, if its sums are over."""
    if all(own.spare[index] >= 0 for index, _ in own.shares[move]):
        return False
    kg, swaps = own.kg[own.box[move]], own.even_swaps(move)
    boxes = (box for span in own.spans(move) for box in _sample(span) if own.kg[box] < kg)
    found = (own.chain(move, box) for box in boxes)
    chains = [*(chain for chain in found if isinstance(chain, list)), *_sample(swaps)]
    best = min(chains, key=own.added_excess, default=None)
    if best is None or own.added_excess(best) >= 0:
        return False
    own.apply_widening(best)
    return True


def _sample(items: Sequence[T]) -> Sequence[T]:
    return items[:: len(items) // _MAX_TRIES + 1]
