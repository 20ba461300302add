"""A terminal small enough to check by eye, in both yard forms."""

from scload_core.model import (
    Block,
    Container,
    Crane,
    Layout,
    Problem,
    Schedule,
    Step,
    Stock,
    Yard,
    YardBay,
)

A1, A2, A3, A4 = (YardBay("A", bay) for bay in range(1, 5))
B1, B2, B3, B4 = (YardBay("B", bay) for bay in range(1, 5))
LAYOUT = Layout((Block("A", 0, 0, 4, 10), Block("B", 0, 40, 4, 10)))
SCHEDULE = Schedule((Crane("QC1", (Step("SIN20GP", 2), Step("HAM40GP", 1)), start=A1),))


def by_bay():
    stock = Stock(A2, "SIN20GP", 3), Stock(A4, "SIN20GP", 2), Stock(A4, "HAM40GP", 1)
    return Problem(LAYOUT, Yard(stock), SCHEDULE)


def box(number, bay, row, tier, group="SIN20GP", kg=10_000):
    return Container(number, bay, row, tier, group, group[:3], group[3:5], group[5:], kg)


def by_container():
    """In A2, row 1 is LOW under ALIEN, of another ship, under TOP. SIDE is in row 2."""
    containers = (
        box("LOW", A2, 1, 1),
        box("ALIEN", A2, 1, 2, ""),
        box("TOP", A2, 1, 3),
        box("SIDE", A2, 2, 1, "HAM40GP"),
        box("FAR", B4, 3, 1, "RTM20GP"),
    )
    return Problem(LAYOUT, Yard(containers=containers), SCHEDULE)


def slots(problem):
    return {container.number: container.slot for container in problem.yard.containers}
