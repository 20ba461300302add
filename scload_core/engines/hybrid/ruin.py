"""Take out visits that might do better if they traded stock."""

from scload_core.engines.dice import below, uniform
from scload_core.engines.hybrid.tours import END, NONE, Tours, drop_visit, metres
from scload_core.engines.kernel import inner


@inner
def ruin(tours: Tours) -> None:
    """Drop a string of consecutive visits, then strings around rivals for the same groups."""
    dice, visits, p = tours.dice, tours.visits, tours.p
    if uniform(dice) < p[0]:
        seed = _visit_of_lot(tours, below(dice, len(tours.lots)))
    else:
        step = tours.steps[below(dice, len(tours.steps))]
        seed = step.first if uniform(dice) < 0.5 else step.last
    more = p[1]
    for string in range(12):
        if seed != NONE:
            length = 1
            while length < 12 and uniform(dice) < more:
                length += 1
            for _ in range(below(dice, length)):
                if visits[visits[seed].before].step != END:
                    seed = visits[seed].before
            for _ in range(length):
                if visits[seed].step == END:
                    break
                after = visits[seed].after
                tally = tours.tally[0]
                tours.shorts[tally.shorts] = visits[seed].step
                tally.shorts += 1
                drop_visit(tours, seed)
                seed = after
        if tours.tally[0].entries == 0 or uniform(dice) > (p[2] if string == 0 else p[3]):
            break
        seed = _rival(tours)
        more = p[4]


@inner
def _visit_of_lot(tours: Tours, lot: int) -> int:
    chosen = index = tours.lots[lot].first
    count = 1
    while index != NONE:
        if count > 1 and below(tours.dice, count) == 0:
            chosen = index
        index = tours.visits[index].lot_after
        count += 1
    return chosen


@inner
def _rival(tours: Tours) -> int:
    """A visit that holds stock near a gap, or passes near the stock that the gap has freed."""
    dice, visits, p = tours.dice, tours.visits, tours.p
    entry = tours.journal[below(dice, tours.tally[0].entries)]
    step, freed = tours.steps[entry.step], tours.lots[entry.lot].bay
    gap = visits[entry.visit]
    a, b = gap.bay, visits[gap.after].bay
    best, least = NONE, 1e300
    for _ in range(1 + below(dice, int(p[5]))):
        index = _visit_of_lot(tours, step.lots_from + below(dice, step.lots_to - step.lots_from))
        if index != NONE:
            visit = visits[index]
            c, d = visits[visit.before].bay, visits[visit.after].bay
            score = metres(tours, a, visit.bay) + metres(tours, visit.bay, b)
            score += p[6] * (metres(tours, c, freed) + metres(tours, freed, d) - metres(tours, c, visit.bay) - metres(tours, visit.bay, d))
            if score < least and visit.step != entry.step:
                best, least = index, score
    return best
