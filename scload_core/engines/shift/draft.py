"""Whole passes over a draft: loading genes, sorting by time, and adding up its cost."""

from scload_core.engines.shift.arrays import NONE, Draft, Genes, Ints, Tables
from scload_core.engines.shift.costs import count_blockers, drive_cost, is_inverted, set_drive
from scload_core.engines.shift.timing import time_backwards, time_forwards
from scload_core.search.kernel import kernel


@kernel
def load(tables: Tables, draft: Draft, genes: Genes) -> None:
    """Make the draft the plan of these genes, without its times."""
    rates, picks, tally = tables.rates[0], draft.picks, draft.tally[0]
    starts, finishes = rates.moves, rates.moves + rates.machines
    for box in range(len(draft.holder)):
        draft.holder[box] = NONE
    for total in range(len(draft.spare_kg)):
        draft.spare_kg[total] = tables.room_kg[total]
    for machine in range(rates.machines):
        picks[finishes + machine].prev = starts + machine
        picks[starts + machine].next = finishes + machine
    for place, node in enumerate(genes.order):
        draft.order[place] = node
        if node < 0:
            draft.lifts[~node].key = place
            continue
        pick, box, move = picks[node], tables.boxes[genes.box[node]], tables.moves[node]
        pick.box, pick.bay, pick.kg, pick.key = genes.box[node], box.bay, box.kg, place
        pick.area, draft.holder[pick.box] = tables.area_of_bay[box.bay], node
        pick.next = finishes + genes.machine[node]
        pick.prev = picks[pick.next].prev
        picks[pick.prev].next = picks[pick.next].prev = node
        for index in range(move.first_share, move.end_share):
            if box.kg > 0:
                draft.spare_kg[tables.shares[index].total] -= tables.shares[index].share * box.kg
    for node in range(len(picks)):
        if node < starts:
            count_blockers(tables.boxes, draft.holder, picks, draft.saved, tally, picks[node].box)
        if not starts <= node < finishes:
            set_drive(rates, tables.moves, tables.roads, picks, picks[node])
    for node in range(starts):
        picks[node].saved = NONE
    tally.saved = 0


@kernel
def work_cost(tables: Tables, draft: Draft) -> float:
    """The cost of the open moves, all but the finish."""
    rates, cost = tables.rates[0], 0.0
    for node in range(len(draft.picks)):
        pick = draft.picks[node]
        cost += drive_cost(rates, pick) + rates.rehandle_cost * pick.blockers
        if node < rates.moves:
            cost += rates.inversion_cost * is_inverted(tables.moves, draft.picks, node)
    return cost


@kernel
def sort_by_key(draft: Draft, slices: Ints) -> None:
    """Sort each slice of the order. It is nearly sorted, and equal keys must keep their places."""
    order, keys = draft.order, draft.scratch
    for row in range(len(slices)):
        first = slices[row, 0]
        for place in range(first, slices[row, 1]):
            node = order[place]
            key = draft.picks[node].key if node >= 0 else draft.lifts[~node].key
            to = place
            while to > first and keys[to - 1] > key:
                order[to], keys[to] = order[to - 1], keys[to - 1]
                to -= 1
            order[to], keys[to] = node, key


@kernel
def retime(tables: Tables, draft: Draft, slices: Ints, softness_s: float) -> None:
    """Time the whole draft, sort the slices by time, and make each node's place its key."""
    rates, picks, recent = tables.rates[0], draft.picks, draft.recent
    draft.tally[0].finish_s = time_forwards(tables, draft, softness_s)
    draft.tally[0].softness_s = softness_s
    time_backwards(tables, draft, softness_s)
    sort_by_key(draft, slices)
    for row in range(len(recent)):
        for machine in range(rates.machines):
            recent[row, machine] = recent[row - 1, machine] if row else rates.moves + machine
        for place in range(row * rates.stride, min((row + 1) * rates.stride, len(draft.order))):
            node = draft.order[place]
            if node < 0:
                draft.lifts[~node].key = place
            else:
                pick = picks[node]
                pick.key, pick.machine = place, picks[pick.prev].machine
                recent[row, pick.machine] = node
