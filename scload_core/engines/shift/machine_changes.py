"""Changes that give picks another machine or another turn. Each returns whether it was made."""

from scload_core.engines.shift.arrays import MAX_RUN, NONE, Draft, Part, Tables
from scload_core.engines.shift.box_changes import fits
from scload_core.engines.shift.change import give, link
from scload_core.search.kernel import inner
from scload_core.search.rng import below, uniform

_MARGIN = 1e-6
"""Keys that differ by less than this are not used, so that rounding cannot make two equal."""


@inner
def _key_range(tables: Tables, draft: Draft, part: Part, node: int) -> tuple[float, float]:
    """The keys that a pick of ours may take: between its gate and its lift, within its slice."""
    move, row = tables.moves[node], part.slice_at[int(draft.picks[node].key)]
    low = max(draft.lifts[move.gate].key, part.slices[row, 0])
    return low, min(draft.lifts[move.lift].key, part.slices[row, 1])


@inner
def _is_ours(tables: Tables, draft: Draft, part: Part, node: int) -> bool:
    return bool(node < tables.rates[0].moves and part.slice_at[int(draft.picks[node].key)] != NONE)


@inner
def _last_before(tables: Tables, draft: Draft, key: float) -> int:
    """The last pick before this key, or the start, of a machine chosen at random."""
    rates, picks = tables.rates[0], draft.picks
    node = draft.recent[int(key) // rates.stride, below(draft.rng, rates.machines)]
    while picks[node].key >= key:
        node = picks[node].prev
    while picks[picks[node].next].key < key:
        node = picks[node].next
    return int(node)


@inner
def _run_from(tables: Tables, draft: Draft, part: Part, node: int) -> tuple[int, int]:
    """The first and last of some picks in a row: this one, or with the rest of its stop."""
    picks, first, last, chance = draft.picks, node, node, uniform(draft.rng)
    for _ in range(MAX_RUN // 2):
        before, after = picks[first].prev, picks[last].next
        if chance < 0.45 and picks[before].bay == picks[node].bay:
            first = before if _is_ours(tables, draft, part, before) else first
        if 0.15 < chance < 0.6 and picks[after].bay == picks[node].bay:
            last = after if _is_ours(tables, draft, part, after) else last
    return first, last


@inner
def _insert(tables: Tables, draft: Draft, part: Part, first: int, last: int, after: int) -> bool:
    """Put a run that has been cut out after this pick, changing keys only where it must."""
    picks, end = draft.picks, draft.picks[after].next
    floor, node = picks[after].key, first
    while True:
        low, high = _key_range(tables, draft, part, node)
        low, high = max(low, floor), min(high, picks[end].key)
        if high - low < _MARGIN:
            return False
        link(draft, after, node)
        pick = picks[node]
        if not low < pick.key < high:
            pick.key = low + (high - low) * (0.1 + 0.5 * uniform(draft.rng))
        if node == last:
            link(draft, node, end)
            return True
        floor, after, node = pick.key, node, pick.next


@inner
def change_turn(tables: Tables, draft: Draft, part: Part, node: int) -> bool:
    """Let the pick come sooner or later among other machines' picks in its area."""
    picks = draft.picks
    pick = picks[node]
    low, high = _key_range(tables, draft, part, node)
    low, high = max(low, picks[pick.prev].key), min(high, picks[pick.next].key)
    other = pick.area_prev if uniform(draft.rng) < 0.5 else pick.area_next
    if other == NONE or not low + _MARGIN < picks[other].key < high - _MARGIN:
        return False
    link(draft, pick.prev, node)
    towards = low if other == pick.area_prev else high
    pick.key = picks[other].key + (towards - picks[other].key) * (0.05 + 0.5 * uniform(draft.rng))
    return True


@inner
def move_run(tables: Tables, draft: Draft, part: Part, node: int, swap: bool) -> bool:
    """Move a run of picks to another place in any machine's work, or swap it with a run there."""
    picks, rng = draft.picks, draft.rng
    first, last = _run_from(tables, draft, part, node)
    low, high = _key_range(tables, draft, part, first)
    chance = uniform(rng)
    if chance < 0.4 and not swap:
        after = picks[first].area_prev if chance < 0.2 else picks[last].area_next
        if after != NONE and chance >= 0.2:
            after = picks[after].prev
    else:
        key = picks[first].key if chance > 0.8 else low + (high - low) * uniform(rng)
        after = _last_before(tables, draft, key)
    origin = picks[first].prev
    if after == NONE or _lies_in(draft, after, origin, last):
        return False
    other_first = other_last = picks[after].next
    if swap:
        if not _is_ours(tables, draft, part, other_first):
            return False
        _, other_last = _run_from(tables, draft, part, other_first)
        if _lies_in(draft, origin, other_first, other_last):
            return False
        link(draft, after, picks[other_last].next)
    link(draft, origin, picks[last].next)
    for _ in range(1 + swap):
        if not _insert(tables, draft, part, first, last, after):
            return False
        first, last, after = other_first, other_last, origin
    return True


@inner
def _lies_in(draft: Draft, node: int, first: int, last: int) -> bool:
    while first != node and first != last:
        first = draft.picks[first].next
    return first == node


@inner
def exchange_rests(tables: Tables, draft: Draft, part: Part, node: int) -> bool:
    """Let two machines do each other's work from this pick on."""
    picks, rates = draft.picks, tables.rates[0]
    pick = picks[node]
    if not rates.same_finish or part.slice_at[int(pick.key)] != 0:
        return False
    other = _last_before(tables, draft, pick.key)
    own = node if uniform(draft.rng) < 0.5 else pick.prev
    own_next, other_next = picks[own].next, picks[other].next
    if other == pick.prev or picks[other_next].key <= picks[own].key:
        return False
    link(draft, own, other_next)
    link(draft, other, own_next)
    return True


@inner
def exchange_moves(tables: Tables, draft: Draft, part: Part, node: int) -> bool:
    """Let two picks that are near in time serve each other's move. The machines' ways stay."""
    picks = draft.picks
    low, high = _key_range(tables, draft, part, node)
    other = draft.order[int(low + (high - low) * uniform(draft.rng))]
    if other < 0 or other == node or tables.moves[other].end_box != tables.moves[node].end_box:
        return False
    a, b = picks[node], picks[other]
    if a.key > b.key:
        a, b = b, a
    a_box, a_key, a_prev, a_next = a.box, a.key, a.prev, a.next
    b_box, b_key, b_prev, b_next = b.box, b.key, b.prev, b.next
    if a.bay == b.bay or not (fits(tables, a.node, b_box) and fits(tables, b.node, a_box)):
        return False
    if b_key >= _key_range(tables, draft, part, a.node)[1]:
        return False
    if a_key <= _key_range(tables, draft, part, b.node)[0]:
        return False
    link(draft, a_prev, b.node)
    link(draft, b.node, a.node if a_next == b.node else a_next)
    link(draft, b.node if b_prev == a.node else b_prev, a.node)
    link(draft, a.node, b_next)
    a.key, b.key = b_key, a_key
    give(tables, draft, a.node, b_box)
    give(tables, draft, b.node, a_box)
    return True
