"""Changes that give picks other containers. Each returns whether it could be made."""

import math

from scload_core.engines.shift.arrays import MAX_RUN, NONE, Draft, Part, Record, Records, Tables
from scload_core.engines.shift.change import give
from scload_core.search.kernel import inner
from scload_core.search.rng import below, uniform

_MAX_CHAIN = 5
_LOOKS = 6


@inner
def fits(tables: Tables, node: int, box: int) -> bool:
    """Whether the move may load this box of its group. An unknown weight suits any window."""
    move, it = tables.moves[node], tables.boxes[box]
    if (
        it.kg < move.min_kg
        or it.kg > move.max_kg
        or (move.fixed_bay != NONE and move.fixed_bay != it.bay)
    ):
        return False
    return bool(tables.fits[move.kind, it.kind])


@inner
def _is_ours(draft: Draft, part: Part, box: int) -> bool:
    node = draft.holder[box]
    if node == NONE:
        return bool(part.owner[box] == part.number)
    return bool(part.slice_at[int(draft.picks[node].key)] != NONE)


@inner
def _first_from(boxes: Records, move: Record, bay: int) -> int:
    """The first box of the move's group in this bay or a later one."""
    low, high = move.first_box, move.end_box
    while low < high:
        middle = (low + high) >> 1
        if boxes[middle].bay < bay:
            low = middle + 1
        else:
            high = middle
    return int(low)


@inner
def _choose_box(tables: Tables, draft: Draft, part: Part, node: int, stay: float) -> int:
    """Another box for the pick: with chance `stay` in its own bay, else mostly in or near the bay
    of a pick next to it."""
    move, pick, rng = tables.moves[node], draft.picks[node], draft.rng
    first, end, bay, chance = move.first_box, move.end_box, pick.bay, 0.0
    if move.fixed_bay == NONE and uniform(rng) >= stay:
        chance = uniform(rng)
        side = uniform(rng) < 0.5
        other = pick
        for _ in range(MAX_RUN):
            other = draft.picks[other.next if side else other.prev]
            if other.bay != bay or other.node >= tables.rates[0].moves:
                break
        bay = other.bay
    if chance < 0.85:
        first = end = pick.box if bay == pick.bay else _first_from(tables.boxes, move, bay)
        if first < move.end_box and tables.boxes[first].bay == bay:
            first, end = tables.boxes[first].first_alike, tables.boxes[first].end_alike
        if first == end or chance > 0.7:
            first, end = max(move.first_box, first - MAX_RUN), min(move.end_box, end + MAX_RUN)
    box = first + below(rng, end - first)
    for _ in range(min(_LOOKS, end - first)):
        if box != pick.box and _is_ours(draft, part, box) and fits(tables, node, box):
            return int(box)
        box = box + 1 if box + 1 < end else first
    return NONE


@inner
def exchange_boxes(tables: Tables, draft: Draft, part: Part, node: int, stay: float) -> bool:
    """Give the pick another box. Its holder takes the freed box or, in a chain, a third one."""
    freed = draft.picks[node].box
    for length in range(_MAX_CHAIN):
        box = freed
        if not length or not fits(tables, node, freed) or uniform(draft.rng) < 0.1:
            box = _choose_box(tables, draft, part, node, 0.7 if length else stay)
        if box == NONE:
            return False
        holder = draft.holder[box]
        give(tables, draft, node, box)
        if holder == NONE:
            return True
        node = holder
    return False


@inner
def _stop_of(tables: Tables, draft: Draft, part: Part, box: int, into: Records) -> int:
    """List the boxes of a group that a machine picks in a row with this one, in the same bay.

    For a box that nobody picks, list others of the kind that stand beside it.
    """
    picks, boxes, node, count = draft.picks, tables.boxes, draft.holder[box], 1
    into[0] = box
    forwards = uniform(draft.rng) < 0.5
    for _ in range(2):
        forwards, other, at = not forwards, box, node
        while count < MAX_RUN:
            if node == NONE:
                other += 1 if forwards else -1
                if not 0 <= other < len(boxes) or boxes[other].group != boxes[box].group:
                    break
            else:
                at = picks[at].next if forwards else picks[at].prev
                other = picks[at].box
            if other == NONE or boxes[other].bay != boxes[box].bay:
                break
            alike = boxes[other].group == boxes[box].group and draft.holder[other] == at
            if alike and _is_ours(draft, part, other):
                into[count], count = other, count + 1
    return count


@inner
def exchange_stops(tables: Tables, draft: Draft, part: Part, node: int, queue: Records) -> bool:
    """Exchange the boxes of two stops, as many as the shorter has, pairing like weights."""
    boxes, own, target = (
        tables.boxes,
        draft.picks[node].box,
        _choose_box(tables, draft, part, node, 0.0),
    )
    if target == NONE or boxes[target].bay == boxes[own].bay:
        return False
    ours, theirs = queue[:MAX_RUN], queue[MAX_RUN:]
    count = _stop_of(tables, draft, part, own, ours)
    others = _stop_of(tables, draft, part, target, theirs)
    if draft.holder[target] != NONE:
        count = others = min(count, others)
    for index in range(min(count, others)):
        box, node = ours[index], draft.holder[ours[index]]
        best, least_kg = NONE, math.inf
        for at in range(index, others):
            holder, apart_kg = draft.holder[theirs[at]], abs(boxes[theirs[at]].kg - boxes[box].kg)
            if apart_kg >= least_kg or not fits(tables, node, theirs[at]):
                continue
            if holder == NONE or fits(tables, holder, box):
                best, least_kg = at, apart_kg
        if best == NONE:
            return index > 0
        other, theirs[best] = theirs[best], theirs[index]
        holder = draft.holder[other]
        give(tables, draft, node, other)
        if holder != NONE:
            give(tables, draft, holder, box)
    return True
