"""Take moves off the work schedule, and leave no container over an empty cell."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from dataclasses import replace

from scload_core.editing.named_cargo import keep_named_cargo
from scload_core.editing.pins import MoveKey, renumber_pins
from scload_core.model import Cell, CellLoad, Crane, LeftOut, Problem, Schedule, Step
from scload_core.rules.gaps import CellSet, empty_cells
from scload_core.rules.manifest import manifest


def close_stacks(problem: Problem, dropped: Collection[MoveKey] = ()) -> Problem:
    """The problem without these moves. What stood over them comes down, or else is left out too.

    Later moves and their pins are renumbered.
    """
    dropped, lowered = _settled(problem, set(dropped))
    if not (dropped or lowered):
        return problem
    cranes = problem.schedule.by_name
    # The last go first, so that putting them back in reverse finds each number true again.
    gone = tuple(
        LeftOut(crane, move, *cranes[crane].orders[move - 1][1:])
        for crane, move in sorted(dropped, reverse=True)
    )

    def new_key(key: MoveKey) -> MoveKey | None:
        earlier = sum(crane == key[0] and move < key[1] for crane, move in dropped)
        return None if key in dropped else (key[0], key[1] - earlier)

    shorter = replace(
        problem,
        schedule=Schedule(tuple(_shortened(c, dropped, lowered) for c in cranes.values())),
        restrictions=renumber_pins(problem.restrictions, new_key),
        left_out=(*problem.left_out, *gone),
    )
    return keep_named_cargo(shorter)


def fixed_cells(problem: Problem) -> set[Cell]:
    """The cells whose cargo may go in no other: the line or the planner chose that very place."""
    known, standing = manifest(problem), problem.yard.by_number
    fixed = {
        load.cell
        for load in problem.schedule.loads
        if load.cargo.is_special or load.cargo.stowage_codes or load.cargo.half_height
    }
    # Only some tiers have room for a container that is longer than its bay.
    fixed |= {load.cell for load in problem.schedule.loads if (load.cargo.length_ft or 0) > 40}
    fixed |= {load.cell for load in known.reserved.values()}
    for pin in problem.restrictions.pinned_containers:
        crane, box = problem.schedule.by_name.get(pin.crane), standing.get(pin.container)
        if crane and box and box.cargo.is_special:
            fixed |= {o.cell for o in crane.orders[pin.move - 1 : pin.move] if o.cell}
    return fixed


def _settled(problem: Problem, dropped: set[MoveKey]) -> tuple[set[MoveKey], dict[MoveKey, Cell]]:
    """All that must be dropped, and the new cells of what comes down, tier by tier."""
    known, fixed, gaps = manifest(problem), fixed_cells(problem), CellSet(empty_cells(problem))
    loads = {
        (crane.name, number): order.load
        for crane in problem.schedule.cranes
        for number, order in enumerate(crane.orders, 1)
        if order.load and number > len(problem.done_by_crane[crane.name])
    }
    planned = (*problem.schedule.loads, *(move.load for move in problem.left_out if move.load))
    plugs = {load.planned_cell for load in planned if known.asked(load).live_reefer}
    # The other half-height unit still fills its cell, but too low for anything to stand on it.
    shared = {cell for cell, n in Counter(x.cell for x in problem.schedule.loads).items() if n > 1}
    lowered = {}
    for key, load in sorted(loads.items(), key=lambda item: item[1].cell.tier):
        cell, under = load.cell, gaps.beneath(load.cell)
        if key not in dropped and not under:
            continue
        # It may come down to the lowest gap of its own length, if that has a floor and, for a live
        # reefer, a plug. Either way its cell is now a gap for those above.
        lowest = next((gap for gap in under if gap.bay == cell.bay), None)
        if (
            key not in dropped
            and cell not in fixed
            and lowest
            and lowest not in shared
            and not gaps.beneath(lowest)
            and (lowest in plugs or not known.asked(load).live_reefer)
        ):
            gaps.remove(lowest)
            lowered[key] = lowest
        else:
            dropped.add(key)
        gaps.add(cell)
    return dropped, lowered


def _shortened(
    crane: Crane, dropped: Collection[MoveKey], lowered: Mapping[MoveKey, Cell]
) -> Crane:
    """The crane without these moves. Its steps keep the numbers that people know them by."""
    quantities: Counter[int] = Counter()
    loads: dict[int, list[CellLoad]] = defaultdict(list)
    for number, (step, _, load) in enumerate(crane.orders, 1):
        if (key := (crane.name, number)) in dropped:
            continue
        quantities[step] += 1
        if load and key in lowered:
            load = replace(load, cell=lowered[key], lowered_from=load.planned_cell)
        loads[step] += [load] if load else []
    steps = tuple(Step(crane.steps[i].group, n, tuple(loads[i])) for i, n in quantities.items())
    if len(steps) == len(crane.steps):
        return replace(crane, steps=steps)
    return replace(crane, steps=steps, sequences=tuple(map(crane.sequence, quantities)))
