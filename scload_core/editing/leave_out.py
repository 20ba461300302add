"""Choose the moves to leave out when the yard can no longer supply them all."""

from collections.abc import Collection

from scload_core.editing.close_up import close_stacks, fixed_cells
from scload_core.editing.pins import MoveKey
from scload_core.model import LeftOut, Order, Problem, ShipStacks
from scload_core.rules import cargo_binds, move_pins, why_ineligible
from scload_core.rules.gaps import CellSet
from scload_core.rules.manifest import manifest
from scload_core.rules.matching.graph import build_graph
from scload_core.rules.matching.optimum import NONE, any_matching


def leave_out_impossible(
    problem: Problem, rather: Collection[MoveKey] = ()
) -> tuple[Problem, tuple[LeftOut, ...]]:
    """The problem without the moves that holds, closures and shortages rule out, and those moves.

    A cell goes if its named container is to be kept but cannot be picked. Then each group that is
    short gives up moves: those in `rather`, those whose pins cannot be met, then the unpinned, from
    the top of the ship's stacks and the end of the work. The stacks are closed up.
    """
    orders = {
        (crane.name, number): order
        for crane in problem.schedule.cranes
        for number, order in enumerate(crane.orders, 1)
        if number > len(problem.done_by_crane[crane.name])
    }
    pinned, unmet = _pinned_moves(problem)
    upsets = _upsets(problem, orders)
    ranked = sorted(
        orders, key=lambda k: (k not in rather, k not in unmet, k in pinned, upsets[k], -k[1], k)
    )
    dropped = {key for key in unmet if key in orders and _keeps_named_container(problem, key)}
    dropped |= _without_suitable_container(problem, unmet - dropped, ranked)
    short = problem.open_demand()
    short.subtract(orders[key].group for key in dropped)
    for (_, group), quantity in problem.open_stock().items():
        short[group] -= quantity
    for key in ranked:
        if key not in dropped and short[orders[key].group] > 0:
            short[orders[key].group] -= 1
            dropped.add(key)
    if not dropped:
        return problem, ()
    shorter = close_stacks(problem, dropped)
    return shorter, shorter.left_out[len(problem.left_out) :][::-1]


def _upsets(problem: Problem, orders: dict[MoveKey, Order]) -> dict[MoveKey, tuple[int, ...]]:
    """For each move, the cells above it: that could not come down, that would, and in all."""
    cells = [load.cell for load in problem.schedule.loads]
    stacks, whole, fixed = CellSet(cells), ShipStacks(cells), fixed_cells(problem)
    upsets: dict[MoveKey, tuple[int, ...]] = dict.fromkeys(orders, (0, 0, 0))
    for key, order in orders.items():
        if cell := order.cell:
            above = stacks.above(cell)
            stuck = sum(other in fixed or other.bay != cell.bay for other in above)
            upsets[key] = stuck, len(above), len(whole.above(cell))
    return upsets


def _pinned_moves(problem: Problem) -> tuple[set[MoveKey], set[MoveKey]]:
    """The moves that are pinned, and those of them for which the pinned bay has nothing left."""
    pins = {(pin.crane, pin.move): pin for pin in move_pins(problem)}
    stock, unmet = problem.open_stock(), set()
    for key, pin in sorted(pins.items(), key=lambda item: not item[1].container):
        crane = problem.schedule.by_name.get(pin.crane)
        if crane is None or pin.move > len(crane.orders):
            continue
        order, box = crane.orders[pin.move - 1], problem.yard.by_number.get(pin.container)
        if (
            pin.bay
            and stock[pin.bay, order.group]
            and not (box and why_ineligible(problem, order, box))
        ):
            stock[pin.bay, order.group] -= 1
        else:
            unmet.add(key)
    return set(pins), unmet


def _keeps_named_container(problem: Problem, key: MoveKey) -> bool:
    load = problem.schedule.by_name[key[0]].orders[key[1] - 1].load
    if not (load and load.container):
        return False
    return problem.restrictions.keep_named or load.container in manifest(problem).reserved


def _without_suitable_container(
    problem: Problem, loose: set[MoveKey], ranked: list[MoveKey]
) -> set[MoveKey]:
    """The fewest moves that the cargo rules leave unfilled, as early in `ranked` as may be."""
    if not cargo_binds(problem):
        return set()
    pins = [pin for pin in move_pins(problem) if (pin.crane, pin.move) not in loose]
    rank, unfilled = {key: place for place, key in enumerate(ranked)}, set[MoveKey]()
    for graph in build_graph(problem, pins).groups.values():
        keys = [(move.key[0], move.key[1] + 1) for move in graph.moves]
        order = [index for _, index in sorted((-rank[key], i) for i, key in enumerate(keys))]
        unfilled |= {
            k for k, box in zip(keys, any_matching(graph, order), strict=True) if box == NONE
        }
    return unfilled
