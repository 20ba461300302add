"""The times and the true cost of a chain's plan, by the rules of `evaluation.timeline`."""

from scload_core.engines.kernel import inner, kernel
from scload_core.engines.leg import leg
from scload_core.engines.roads import NOWHERE
from scload_core.sequencing.annealing.costs import bay_at, inverted, stack_cost
from scload_core.sequencing.annealing.tables import (
    BENEATH,
    END_S,
    FINISH,
    FIRST_OPEN,
    LIFT_S,
    NEVER,
    NONE,
    STACK,
    START,
    START_S,
    Chain,
    Clock,
    Tables,
)


@kernel
def retime(tables: Tables, chain: Chain, clock: Clock, doubt_s: float) -> float:
    """Renew the chain's times and stack costs. Return its cost, but for the done rehandles."""
    rehandles = _time_moves(tables, chain, clock)
    for stack in range(len(chain.stack_s)):
        chain.stack_s[stack] = stack_cost(tables, chain, stack, doubt_s)
    metres, inversions = 0.0, 0
    for crane in range(len(tables.cranes)):
        for slot in range(tables.cranes[crane, START] + 1, tables.cranes[crane, FINISH] + 1):
            metres += leg(
                tables.roads, bay_at(tables, chain, slot - 1), bay_at(tables, chain, slot)
            )
            inversions += inverted(tables, chain, slot, tables.slots[slot, BENEATH])
    rates = tables.rates
    return metres / rates.speed_m_s + rehandles * rates.rehandle_s + inversions * rates.inversion_s


@inner
def _time_moves(tables: Tables, chain: Chain, clock: Clock) -> int:
    for box in range(len(clock.lifted)):
        clock.lifted[box] = False
    for bay in range(len(clock.bay_free_s)):
        clock.bay_free_s[bay] = tables.bay_done_s[bay]
    for crane in range(len(tables.cranes)):
        _drive(tables, chain, clock, crane, tables.cranes[crane, FIRST_OPEN])
    rehandles = 0
    while True:
        crane = 0
        for other in range(1, len(tables.cranes)):
            if clock.arrival_s[other] < clock.arrival_s[crane]:
                crane = other
        if clock.arrival_s[crane] == NEVER:
            return rehandles
        slot = clock.next_slot[crane]
        bay = bay_at(tables, chain, slot)
        ready_s = max(clock.arrival_s[crane], clock.bay_free_s[bay])
        ready_s += _setup_s(tables, chain, slot)
        while slot < tables.cranes[crane, FINISH] and bay_at(tables, chain, slot) == bay:
            blockers = _take(tables, clock, chain.box_in[slot])
            ready_s = _pick(tables, chain, slot, tables.cranes[crane, START], ready_s, blockers)
            rehandles += blockers
            slot += 1
        clock.bay_free_s[bay] = ready_s
        _drive(tables, chain, clock, crane, slot)


@inner
def _setup_s(tables: Tables, chain: Chain, slot: int) -> float:
    here = bay_at(tables, chain, slot - 1)
    return 0.0 if here == NOWHERE or here == bay_at(tables, chain, slot) else tables.rates.setup_s


@inner
def _drive(tables: Tables, chain: Chain, clock: Clock, crane: int, slot: int) -> None:
    """Send the carrier to the bay of this slot."""
    clock.next_slot[crane] = slot
    metres = leg(tables.roads, bay_at(tables, chain, slot - 1), bay_at(tables, chain, slot))
    metres -= _setup_s(tables, chain, slot) * tables.rates.speed_m_s
    arrival_s = chain.times[slot - 1, END_S] + metres / tables.rates.speed_m_s
    clock.arrival_s[crane] = arrival_s if slot < tables.cranes[crane, FINISH] else NEVER


@inner
def _take(tables: Tables, clock: Clock, box: int) -> int:
    """Lift the box and all that still stand on it; return how many those are."""
    stack, lifted = tables.boxes[box, STACK], 0
    if stack == NONE or clock.lifted[box]:
        return 0
    place = tables.stack_first[stack + 1] - 1
    while tables.stacked[place] != box:
        lifted += not clock.lifted[tables.stacked[place]]
        clock.lifted[tables.stacked[place]] = True
        place -= 1
    clock.lifted[box] = True
    return lifted


@inner
def _pick(
    tables: Tables, chain: Chain, slot: int, start: int, ready_s: float, blockers: int
) -> float:
    """Time the move in this slot of the crane whose slots begin at `start`; return its end."""
    rates, times = tables.rates, chain.times
    if slot - rates.trailers > start:
        ready_s = max(ready_s, times[slot - rates.trailers, LIFT_S])
    end_s = ready_s + rates.handling_s + rates.rehandle_s * blockers
    crane_free_s = times[slot - 1, LIFT_S] + rates.crane_cycle_s if slot - 1 > start else 0.0
    times[slot, START_S], times[slot, END_S] = ready_s, end_s
    times[slot, LIFT_S] = max(end_s + rates.trailer_s, crane_free_s)
    return end_s
