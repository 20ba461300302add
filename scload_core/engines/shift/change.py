"""The change in hand: making it in small steps, adding up its cost, and taking it back."""

from scload_core.engines.shift.arrays import NONE, Draft, Tables
from scload_core.engines.shift.costs import (
    copy_choices,
    count_blockers,
    drive_cost,
    is_inverted,
    save,
    set_drive,
)
from scload_core.search.kernel import inner
from scload_core.search.tolerance import TOLERANCE


@inner
def give(tables: Tables, draft: Draft, node: int, box: int) -> None:
    """Let the pick take this box. Any other pick that holds it must be given another."""
    picks, moves, tally = draft.picks, tables.moves, draft.tally[0]
    pick, move = save(picks, draft.saved, tally, node), moves[node]
    if draft.holder[pick.box] == node:
        draft.holder[pick.box] = NONE
    if draft.holder[box] != NONE:
        save(picks, draft.saved, tally, draft.holder[box])
    pick.box, draft.holder[box] = box, node
    if pick.bay != tables.boxes[box].bay:
        pick.bay = tables.boxes[box].bay
        save(picks, draft.saved, tally, pick.next)
    added = 0
    for sign in (-1, 1):
        added += sign * (
            is_inverted(moves, picks, node)
            + is_inverted(moves, picks, move.over)
            + is_inverted(moves, picks, move.other_over)
        )
        pick.kg = tables.boxes[box].kg
    tally.added_s += added * tables.rates[0].inversion_cost


@inner
def link(draft: Draft, first: int, second: int) -> None:
    """Let a machine go from the first pick to the second."""
    save(draft.picks, draft.saved, draft.tally[0], first).next = second
    save(draft.picks, draft.saved, draft.tally[0], second).prev = first


@inner
def added_driving(tables: Tables, draft: Draft) -> float:
    rates, picks, added = tables.rates[0], draft.picks, 0.0
    for index in range(draft.tally[0].saved):
        old = draft.saved[index]
        pick = picks[old.node]
        if pick.prev == NONE:
            continue
        if pick.bay != old.bay or picks[pick.prev].saved != NONE:
            set_drive(rates, tables.moves, tables.roads, picks, pick)
            added += drive_cost(rates, pick) - drive_cost(rates, old)
    return added


@inner
def added_rehandles(tables: Tables, draft: Draft) -> int:
    picks, saved, tally = draft.picks, draft.saved, draft.tally[0]
    for index in range(tally.saved):
        old = saved[index]
        pick = picks[old.node]
        for side in range(2 if pick.box != old.box else int(pick.key != old.key)):
            box = old.box if side else pick.box
            count_blockers(tables.boxes, draft.holder, picks, saved, tally, box)
    added = 0
    for index in range(tally.saved):
        added += picks[saved[index].node].blockers - saved[index].blockers
    return added


@inner
def book_weights(tables: Tables, draft: Draft) -> bool:
    """Add the change to the weight totals, unless it takes one over its cap."""
    within = True
    for turn in range(3):
        for index in range(draft.tally[0].saved):
            old = draft.saved[index]
            move, kg = tables.moves[old.node], draft.picks[old.node].kg
            added_kg = (kg if kg > 0 else 0.0) - (old.kg if old.kg > 0 else 0.0)
            for row in range(move.first_share, move.end_share):
                share = tables.shares[row]
                if turn == 1:
                    within &= added_kg <= 0 or draft.spare_kg[share.total] > -TOLERANCE
                else:
                    draft.spare_kg[share.total] += (turn - 1) * share.share * added_kg
        if turn == 1 and within:
            break
    return within


@inner
def keep(draft: Draft) -> None:
    tally = draft.tally[0]
    for index in range(tally.saved):
        draft.picks[draft.saved[index].node].saved = NONE
    tally.saved, tally.added_s = 0, 0.0


@inner
def take_back(draft: Draft) -> None:
    picks, tally = draft.picks, draft.tally[0]
    for index in range(tally.saved):
        old = draft.saved[index]
        box = picks[old.node].box
        if box != NONE:
            if draft.holder[box] == old.node:
                draft.holder[box] = NONE
            draft.holder[old.box] = old.node
        copy_choices(old, picks[old.node])
        picks[old.node].saved = NONE
    tally.saved, tally.added_s = 0, 0.0
