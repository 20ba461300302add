"""A yard small enough to check by eye.

A (y 0) and B (y 100) each have 8 bays 10 m apart, so their aisles end at x 0 and x 90.
"""

from scload_core.model import (
    Block,
    Cell,
    CellLoad,
    Container,
    Crane,
    Equipment,
    Layout,
    Plan,
    Problem,
    Route,
    Schedule,
    Step,
    Yard,
    YardBay,
)
from scload_core.model.plan import Pick

LAYOUT = Layout((Block("A", 0, 0, 8, 10), Block("B", 0, 100, 8, 10)))
A1, A2, A7, B1, B8 = (YardBay(name[0], int(name[1])) for name in ("A1", "A2", "A7", "B1", "B8"))
EQUIPMENT = Equipment(
    speed_m_s=2,
    setup_s=10,
    handling_s=60,
    rehandle_s=100,
    trailer_s=30,
    trailers=2,
    crane_moves_per_hour=30,
)


def by_bay(*cranes, **fields):
    stock = {(A2, "SIN20"): 3, (B1, "SIN20"): 2, (A7, "HKG40"): 2}
    return Problem(LAYOUT, Yard.from_stock(stock), Schedule(cranes), equipment=EQUIPMENT, **fields)


def by_container(**fields):
    """One crane fills a stack of two cells. A2 holds `other` on `light` on `heavy`."""
    containers = (
        Container("heavy", A2, 1, 1, "SIN20", weight_kg=20_000),
        Container("light", A2, 1, 2, "SIN20", weight_kg=10_000),
        Container("other", A2, 1, 3, ""),
        Container("far", B1, 1, 1, "SIN20", weight_kg=12_000),
    )
    step = Step("SIN20", 2, (CellLoad(Cell(1, 1, 2)), CellLoad(Cell(1, 1, 4), "far")))
    schedule = Schedule((Crane("QC1", (step,), A1),))
    yard = Yard(containers=containers)
    return Problem(LAYOUT, yard, schedule, equipment=EQUIPMENT, inversion_s=7, **fields)


def picking(problem, *numbers):
    """The plan in which QC1 picks these containers."""
    picks = (Pick(0, problem.yard.by_number[number].bay, number) for number in numbers)
    return Plan((Route.from_picks("QC1", picks),))
