"""The ways in which the cargo rules can leave a problem without a plan."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from scload_core.message import Message, message
from scload_core.model import Cargo, Cell, Container, Problem
from scload_core.rules.eligibility import known_detail, matched_details
from scload_core.rules.faults import Fault, UnmetPin
from scload_core.rules.manifest import manifest, undecided_containers
from scload_core.rules.matching.graph import (
    CargoGraph,
    GroupGraph,
    OpenMove,
    build_graph,
    cargo_binds,
    cargo_graph,
)
from scload_core.rules.matching.least import least_overload, named_start, score
from scload_core.rules.matching.optimum import NONE, any_matching, best_matching, exception_sizes
from scload_core.rules.pins import MovePin, move_pins
from scload_core.rules.weights import needs_weight, weight_sums, weight_window
from scload_core.rules.wording import detail, some_of, special_marks


@dataclass(frozen=True)
class UndecidedCargo(Fault):
    """Special cargo of which the cells say nothing. The planner pins it, holds it or lets it go."""

    containers: tuple[Container, ...]

    @property
    def text(self) -> Message:
        return message(
            "The cells say nothing of the dangerous, oversize or bundled cargo in the yard "
            "({containers}), so you must decide where it goes",
            containers=some_of([box.number for box in self.containers], 2),
        )


@dataclass(frozen=True, kw_only=True)
class KindShortage(Fault):
    """Of `needed` cells of a group that ask for the same, these `cells` find no container."""

    group: str
    asked: tuple[Message, ...]
    needed: int
    cells: tuple[Cell, ...]
    missing: int

    @property
    def text(self) -> Message:
        return message(
            "The yard lacks {missing} of the {needed} {group} for cells that ask for: {asked}. "
            "Unfilled: {cells}",
            missing=self.missing,
            needed=self.needed,
            group=self.group,
            asked=list(self.asked),
            cells=some_of([str(cell) for cell in self.cells]),
        )


def cargo_faults(problem: Problem, short: set[str]) -> Iterator[Fault]:
    """The faults of a problem whose pins can each be met. `short` groups are passed over."""
    if undecided := undecided_containers(problem):
        yield UndecidedCargo(tuple(undecided))
    if not cargo_binds(problem):
        return
    pins, groups = move_pins(problem), cargo_graph(problem).groups
    chosen = _planners_pins(problem, pins)
    sound = not short
    for group in sorted((groups.keys() | chosen.keys()) - short):
        unfilled = unfilled_moves(groups[group]) if group in groups else []
        if own := chosen.get(group):
            others = set(pins).difference(own)
            loose = build_graph(problem, [pin for pin in pins if pin in others], {group})
            if fault := _pin_fault(problem, group, own, loose, bool(unfilled)):
                sound = False
                yield fault
                continue
        if unfilled:
            sound = False
            yield from _kind_shortages(problem, group, groups[group], unfilled)
    if sound and chosen and weight_sums(problem):
        yield from _overloading_pins(problem, [pin for own in chosen.values() for pin in own])


def unfilled_moves(graph: GroupGraph) -> list[OpenMove]:
    """The fewest moves that must go without a container, from the top of the ship if possible."""

    def height(index: int) -> tuple[int, int]:
        move = graph.moves[index]
        return move.order.cell.tier if move.order.cell else 0, move.key[1]

    boxes = any_matching(graph, sorted(range(len(graph.moves)), key=height))
    return [graph.moves[index] for index in np.flatnonzero(boxes == NONE).tolist()]


def _planners_pins(problem: Problem, pins: list[MovePin]) -> dict[str, list[MovePin]]:
    """By group. Special cargo placed by hand is a decision, and may cost a weight exception."""
    by_group, standing = defaultdict(list), problem.yard.by_number
    for pin in pins:
        if pin.source and not (pin.container and standing[pin.container].cargo.is_special):
            by_group[problem.schedule.by_name[pin.crane].orders[pin.move - 1].group].append(pin)
    return by_group


def _pin_fault(
    problem: Problem, group: str, pins: list[MovePin], loose: CargoGraph, unfilled: bool
) -> Fault | None:
    """The fault of these pins, if the group does better without them, as in `loose`."""
    if group not in loose.groups or unfilled_moves(loose.groups[group]):
        return None
    if unfilled:
        return UnmetPin(tuple(pins), message("a cell would be left without a suitable container"))
    pinned = _least_score(problem, cargo_graph(problem), group)
    if not pinned[0] or pinned <= _least_score(problem, loose, group):
        return None
    return UnmetPin(tuple(pins), message("a cell would get a container outside its weight limits"))


def _overloading_pins(problem: Problem, pins: list[MovePin]) -> Iterator[Fault]:
    excess_kg = least_overload(problem)[1]
    if excess_kg <= problem.vessel.accepted_excess_kg:
        return
    sources, given = {pin.source for pin in pins}, problem.restrictions
    by_hand = tuple(pin for pin in given.pinned_containers if pin not in sources)
    loose = replace(given, pinned_stops=(), pinned_containers=by_hand)
    if excess_kg > least_overload(replace(problem, restrictions=loose))[1]:
        yield UnmetPin(tuple(pins), message("the deck or a stack would get heavier than it may"))


def _least_score(problem: Problem, graphs: CargoGraph, group: str) -> tuple[int, int]:
    sizes = []
    for (crane, index), box in graphs.fixed.items():
        if box.group == group:
            load, kg = problem.schedule.by_name[crane].orders[index].load, box.weight_kg
            window = weight_window(problem.cargo_rules, load)
            sizes.append(int(needs_weight(problem, load)) if kg is None else window.off_kg(kg))
    if graph := graphs.groups.get(group):
        sizes += exception_sizes(graph, best_matching(graph, named_start(graph))).tolist()
    return score(np.array(sizes, np.int64))


def _kind_shortages(
    problem: Problem, group: str, graph: GroupGraph, unfilled: list[OpenMove]
) -> Iterator[Fault]:
    known, by_kind = manifest(problem), defaultdict(list)
    asked = {known.asked(move.order.load) for move in graph.moves}
    words = {cargo: _described(problem, cargo) for cargo in asked}
    for move in unfilled:
        by_kind[words[known.asked(move.order.load)]].append(move.order.cell)
    for kind, cells in by_kind.items():
        yield KindShortage(
            group=group,
            asked=kind,
            needed=sum(words[known.asked(move.order.load)] == kind for move in graph.moves),
            cells=tuple(sorted(filter(None, cells))),
            missing=len(cells),
        )


def _described(problem: Problem, cargo: Cargo) -> tuple[Message, ...]:
    """What a cell asks for, without the details that go without saying."""
    fields = (f for f in matched_details(problem.cargo_rules) if known_detail(cargo, f) is not None)
    telling = (f for f in fields if f != "length_ft" and (f != "half_height" or cargo.half_height))
    words = (*special_marks(cargo), *(detail(cargo, field) for field in telling))
    return words or (message("ordinary cargo"),)
