"""Small random calls, and the cargo rules by brute force, with nothing from `scload_core.rules`."""

import random
from itertools import permutations

from scload_core.model import (
    Block,
    Cargo,
    Cell,
    CellLoad,
    Container,
    Crane,
    DangerousGoods,
    Layout,
    Pick,
    Plan,
    Problem,
    Restrictions,
    Route,
    Schedule,
    Step,
    Yard,
    YardBay,
)

LAYOUT = Layout((Block("A", 0, 0, 6, 10), Block("B", 0, 40, 6, 10)))
BAYS = [YardBay(block, bay) for block in "AB" for bay in (1, 3, 6)]
FLAMMABLE = Cargo(dangerous=(DangerousGoods("3", "1203"),))


def box(number, kg=10_000, cargo=Cargo(), bay=1, group="G", row=None, tier=1):  # noqa: B008
    row = int(number[1:]) if row is None else row
    return Container(number, YardBay("A", bay), row, tier, group, weight_kg=kg, cargo=cargo)


def load(cell, container="", **planned):
    return CellLoad(Cell.parse(cell), container, **planned)


def call(loads, boxes, **more):
    """One crane that loads one step of group G."""
    crane = Crane("Q", (Step("G", len(loads), tuple(loads)),), YardBay("A", 1))
    return Problem(LAYOUT, Yard(containers=tuple(boxes)), Schedule((crane,)), **more)


def random_call(seed, cells=5, spare=2, spread_kg=4000, shift_kg=0, tiers=(2, 4, 82, 84)):
    """The line plans for containers that the yard has, give or take their weights and details."""
    rng = random.Random(seed)

    def blurred(value):
        return None if rng.random() < 0.15 else value

    boxes, loads, heights = [], [], {}
    for n in range(cells + rng.randint(0, spare)):
        high, empty, live = (rng.random() < 0.2 for _ in range(3))
        dangerous = FLAMMABLE.dangerous if n < cells and rng.random() < 0.1 else ()
        kg, stack = (
            rng.randrange(4000, 24_000, 250),
            (rng.choice(BAYS), rng.randint(1, 1 + cells // 12)),
        )
        heights[stack] = heights.get(stack, 0) + 1
        own = Cargo(high_cube=blurred(high), empty=empty, live_reefer=live, dangerous=dangerous)
        boxes.append(Container(f"C{n}", *stack, heights[stack], "G", weight_kg=kg, cargo=own))
        if n < cells:
            asked = Cargo(
                high_cube=blurred(high), empty=empty, live_reefer=live, dangerous=dangerous
            )
            planned = max(kg + shift_kg + rng.randrange(-spread_kg, spread_kg + 1, 250), 2000)
            cell = Cell(1, 1 + n // len(tiers), tiers[n % len(tiers)])
            name = f"C{n}" if dangerous else ""
            loads.append(CellLoad(cell, name, cargo=asked, weight_kg=blurred(planned)))
    half = cells // 2
    cranes = (
        Crane(name, (Step("G", len(own), tuple(own)),), BAYS[0])
        for name, own in (("Q1", loads[:half]), ("Q2", loads[half:]))
    )
    held = frozenset(b.number for b in boxes if cells < 10 and rng.random() < 0.05)
    return Problem(
        LAYOUT,
        Yard(containers=tuple(boxes)),
        Schedule(tuple(cranes)),
        restrictions=Restrictions(held=held),
    )


def may_fill(cell, container):
    if cell.cargo.dangerous or container.cargo.dangerous:
        return cell.container == container.number
    pairs = (
        (getattr(cell.cargo, name), getattr(container.cargo, name))
        for name in ("high_cube", "empty", "live_reefer")
    )
    return all(a is None or b is None or a == b for a, b in pairs)


def exceptions(pairs):
    """How many cells are outside their window, and by how many kg in all."""
    offs = [abs(c.weight_kg - b.weight_kg) - 2500 for c, b in pairs if c.weight_kg is not None]
    return sum(off > 0 for off in offs), sum(off for off in offs if off > 0)


def deck_excess(pairs):
    deck = [(c.weight_kg, b.weight_kg) for c, b in pairs if c.cell.tier >= 70 and c.weight_kg]
    return max(sum(kg for _, kg in deck) - sum(kg for kg, _ in deck) * 102 // 100, 0)


def legal_stowages(problem):
    loads = problem.schedule.loads
    free = [b for b in problem.yard.containers if b.number not in problem.restrictions.held]
    for chosen in permutations(free, len(loads)):
        if all(map(may_fill, loads, chosen)):
            yield list(zip(loads, chosen, strict=True))


def stowage(problem, plan):
    """Each cell with its container. `problem` must be the one from before any work was done."""
    numbers = [p.container for c in problem.schedule.cranes for p in plan.route(c.name).picks()]
    assert len(set(numbers)) == len(numbers)
    boxes = map(problem.yard.by_number.__getitem__, numbers)
    return list(zip(problem.schedule.loads, boxes, strict=True))


def plan_of(problem, pairs):
    by_cell = {cell.cell: container for cell, container in pairs}
    return Plan(
        tuple(
            Route.from_picks(
                c.name,
                (Pick(o.step, by_cell[o.cell].bay, by_cell[o.cell].number) for o in c.orders),
            )
            for c in problem.schedule.cranes
        )
    )
