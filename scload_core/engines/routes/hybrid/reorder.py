"""Put the visits of a step in a shorter order."""

from scload_core.engines.routes.hybrid.changes import TAKEN, add_visit, drop_visit
from scload_core.engines.routes.hybrid.tours import MAX_ENTRIES, NONE, Tours, detour, metres, signed
from scload_core.search.kernel import inner
from scload_core.search.tolerance import TOLERANCE

MIN_WORK_LEFT = -1_000_000
"""Reordering may overdraw the work this far, so that a very long step does not delay Stop."""


@inner
def reorder_changed(tours: Tours) -> None:
    """Reorder every step that gained or lost a visit, and its two neighbours."""
    state, steps = tours.state[0], tours.steps
    state.stamp += 2
    for position in range(state.entries):
        entry = tours.journal[position]
        if entry.change == TAKEN:
            continue
        changed = signed(entry.step)
        for step in range(max(changed - 1, 0), min(changed + 2, len(steps))):
            gains = steps[step].reordered != state.stamp and steps[step].first != steps[step].last
            steps[step].reordered = state.stamp
            while gains and state.entries < MAX_ENTRIES and state.work_left > MIN_WORK_LEFT:
                gains = _improve(tours, step)


@inner
def _improve(tours: Tours, step: int) -> bool:
    """Make the best reversal of a stretch, or move of one visit, if it gains."""
    visits = tours.visits
    first = tours.steps[step].first
    entry = visits[first].before
    best, best_first, best_last, best_place = TOLERANCE, NONE, first, entry
    while visits[first].step == step:
        bay, last = visits[first].bay, visits[first].after
        outside = visits[visits[first].before].bay
        saved = detour(tours, outside, bay, visits[last].bay)
        # Both directions are summed, as listed distances may differ by direction.
        forward, backward, previous = metres(tours, outside, bay), 0.0, bay
        while visits[last].step == step:
            tours.state[0].work_left -= 3
            here, beyond = visits[last].bay, visits[visits[last].after].bay
            forward += metres(tours, previous, here)
            backward += metres(tours, here, previous)
            turned = metres(tours, outside, here) + backward + metres(tours, bay, beyond)
            gain = forward + metres(tours, here, beyond) - turned
            if gain > best:
                best, best_first, best_last, best_place = gain, first, last, visits[first].before
            previous, last = here, visits[last].after
        place = entry
        while saved > best and (place == entry or visits[place].step == step):
            after = visits[place].after
            gain = saved - detour(tours, visits[place].bay, bay, visits[after].bay)
            if gain > best and first != place and first != after:
                best, best_first, best_last, best_place = gain, first, first, place
            place = after
        first = visits[first].after
    # Moving each visit of a stretch in turn to just behind one place reverses it.
    index = best_first
    while index != NONE:
        visit = visits[index]
        lot, quantity = visit.lot, visit.quantity
        following = NONE if index == best_last else visit.after
        drop_visit(tours, index)
        add_visit(tours, step, lot, best_place, quantity)
        index = following
    return bool(best > TOLERANCE)
