"""The local search: try changes within one part of a plan, and keep those the heat allows."""

import math
from typing import NamedTuple

from scload_core.engines.shift.arrays import NONE, Draft, Ints, Part, Tables
from scload_core.engines.shift.box_changes import exchange_boxes, exchange_stops
from scload_core.engines.shift.change import (
    added_driving,
    added_rehandles,
    book_weights,
    keep,
    take_back,
)
from scload_core.engines.shift.costs import is_inverted
from scload_core.engines.shift.delay import (
    added_finish_s,
    alters_times,
    relink_areas,
    update_times,
)
from scload_core.engines.shift.draft import retime, sort_by_key
from scload_core.engines.shift.machine_changes import (
    change_turn,
    exchange_moves,
    exchange_rests,
    move_run,
)
from scload_core.search.kernel import inner, kernel
from scload_core.search.rng import below, uniform
from scload_core.search.roads import Floats

IN_BAY, BOX, STOPS, TURN, RUN, RUNS, RESTS, MOVES = range(8)
"""The kinds of change, in the order of the fields of `Mix`."""

_REFUSED, _SAME_TIMES, _RETIMED = range(3)


class Heat(NamedTuple):
    """How one generation searches; see `ShiftParams`. `mix` holds rising shares, up to 1."""

    temperature_s: float
    softness_s: float
    rehandle_bias: float
    tries: int
    changes_per_timing: int
    focus: float
    looks: int
    patience: float
    allowance_s: float
    mix: Floats


@kernel
def improve(tables: Tables, draft: Draft, part: Part, heat: Heat, queue: Ints) -> None:
    """Anneal the part. The draft's order is left sorted, and its times soft."""
    rng, changes, tries = draft.rng, heat.changes_per_timing, heat.tries
    while True:
        if changes >= heat.changes_per_timing or not tries:
            sort_by_key(draft, part.slices)
            retime(tables, draft, part.slices, heat.softness_s)
            changes = 0
        if not tries:
            return
        tries -= 1
        node = _choose_pick(tables, draft, part, heat.looks if uniform(rng) < heat.focus else 1)
        if node == NONE:
            continue
        patient = draft.picks[node].blockers > 0 or uniform(rng) < heat.patience
        outcome = _REFUSED
        if _propose(tables, draft, part, heat.mix, node, queue):
            outcome = _judge(tables, draft, heat, heat.allowance_s * patient, queue)
        if outcome == _REFUSED:
            take_back(draft)
        else:
            keep(draft)
            changes += outcome == _RETIMED


@inner
def _choose_pick(tables: Tables, draft: Draft, part: Part, looks: int) -> int:
    """A pick of ours: of so many in a row, the first with a rehandle or an inversion."""
    row, chosen = below(draft.rng, len(part.slices)), NONE
    first, end = part.slices[row, 0], part.slices[row, 1]
    for place in range(first + below(draft.rng, end - first), end):
        if draft.order[place] >= 0:
            chosen, looks = draft.order[place], looks - 1
            if not looks or draft.picks[chosen].blockers:
                break
            if is_inverted(tables.moves, draft.picks, chosen):
                break
    return chosen


@inner
def _propose(tables: Tables, draft: Draft, part: Part, mix: Floats, node: int, queue: Ints) -> bool:
    kind, chance = 0, uniform(draft.rng)
    while chance >= mix[kind]:
        kind += 1
    if kind == TURN:
        return change_turn(tables, draft, part, node)
    if RUN <= kind <= RUNS:
        return move_run(tables, draft, part, node, kind == RUNS)
    if kind == RESTS:
        return exchange_rests(tables, draft, part, node)
    if tables.moves[node].first_box == tables.moves[node].end_box:
        return False
    if kind == MOVES:
        return exchange_moves(tables, draft, part, node)
    if kind == STOPS:
        return exchange_stops(tables, draft, part, node, queue)
    return exchange_boxes(tables, draft, part, node, 1.0 if kind == IN_BAY else 0.0)


@inner
def _judge(tables: Tables, draft: Draft, heat: Heat, allowance_s: float, queue: Ints) -> int:
    """Cost the change from its cheapest terms to its dearest, and give up once it is too dear."""
    rates = tables.rates[0]
    room_s = -heat.temperature_s * math.log(1.0 - uniform(draft.rng))
    room_s -= draft.tally[0].added_s + added_driving(tables, draft)
    if room_s < -allowance_s:
        return _REFUSED
    room_s -= heat.rehandle_bias * rates.rehandle_cost * added_rehandles(tables, draft)
    if room_s < -allowance_s:
        return _REFUSED
    retimed = alters_times(draft)
    if retimed:
        relink_areas(tables, draft)
        if rates.finish_price:
            room_s -= rates.finish_price * added_finish_s(tables, draft, queue)
    if room_s < 0 or not book_weights(tables, draft):
        return _REFUSED
    if not retimed:
        return _SAME_TIMES
    update_times(tables, draft, queue)
    return _RETIMED
