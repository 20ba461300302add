"""The local search: try changes within one part of a plan, and keep those the heat allows."""

import math
from typing import NamedTuple

from scload_core.engines.shift.arrays import Draft, Part, Tables
from scload_core.engines.shift.box_changes import exchange_boxes, exchange_stops
from scload_core.engines.shift.change import (
    added_driving,
    added_rehandles,
    book_weights,
    keep,
    take_back,
)
from scload_core.engines.shift.delay import (
    added_finish_s,
    alters_times,
    relink_areas,
    update_tails,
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
from scload_core.search.roads import Floats, Ints

IN_BAY, BOX, STOPS, TURN, RUN, RUNS, RESTS, MOVES = range(8)
"""The kinds of change, in the order of the fields of `Mix`."""


class Heat(NamedTuple):
    """How one generation searches; see `ShiftParams`. `mix` holds rising shares, up to 1."""

    temperature_s: float
    softness_s: float
    tries: int
    changes_per_timing: int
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
        row = below(rng, len(part.slices))
        first, end = part.slices[row, 0], part.slices[row, 1]
        node = draft.order[first + below(rng, end - first)]
        if node < 0:
            node = draft.lifts[~node].pick
            if node < 0 or part.slice_at[int(draft.picks[node].key)] < 0:
                continue
        outcome = _REFUSED
        if _propose(tables, draft, part, heat.mix, node, queue):
            outcome = _judge(tables, draft, heat, queue)
        if outcome == _REFUSED:
            take_back(draft)
        else:
            keep(draft)
            changes += outcome == _RETIMED


_REFUSED, _SAME_TIMES, _RETIMED = range(3)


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
def _judge(tables: Tables, draft: Draft, heat: Heat, queue: Ints) -> int:
    """Cost the change from its cheapest terms to its dearest, and give up once it is too dear."""
    rates = tables.rates[0]
    room_s = -heat.temperature_s * math.log(1.0 - uniform(draft.rng))
    room_s -= draft.tally[0].added_s + added_driving(tables, draft)
    allowance_s = heat.allowance_s if uniform(draft.rng) < heat.patience else 0.0
    if room_s < -allowance_s:
        return _REFUSED
    room_s -= rates.rehandle_cost * added_rehandles(tables, draft)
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
    update_tails(tables, draft, queue)
    return _RETIMED
