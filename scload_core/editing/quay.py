"""Place, move and turn the ship at the quay."""

from dataclasses import replace
from statistics import fmean

from scload_core.model import Point, Problem, Quay, Schedule
from scload_core.rules.memo import once_per_problem

# A hatch takes four bay numbers and about 14 m of the ship.
USUAL_BAY_M = 3.5
APRON_M = 60
_CLEAR_M = 5
_USUAL_LAST_BAY = 39


def last_ship_bay(schedule: Schedule) -> int:
    """The sternmost bay that the cells reach; that of a small ship where none are known."""
    last = max((load.cell.bay for load in schedule.loads), default=_USUAL_LAST_BAY)
    return last if last % 2 else last + 1


def first_quay(problem: Problem) -> Quay:
    """A guess: along the aisles, abreast of the stock, on the side of the yard nearer to it."""
    layout = problem.layout
    stock = [layout.point(bay) for bay in sorted(problem.yard.bays) if layout.has(bay)]
    ends = [(end, block.y) for block in layout.blocks for end in block.ends] or [(0.0, 0.0)]
    middle_x, middle_y = map(fmean, zip(*(stock or ends), strict=True))
    top, bottom = min(y for _, y in ends), max(y for _, y in ends)
    x = max(middle_x - USUAL_BAY_M * last_ship_bay(problem.schedule) / 2, min(ends)[0])
    y = top - APRON_M if middle_y - top < bottom - middle_y else bottom + APRON_M
    return Quay(float(round(x)), float(round(y)), USUAL_BAY_M, 0.0)


@once_per_problem
def quay_is_guessed(problem: Problem) -> bool:
    """Whether machines drive to a ship that still lies where `first_quay` put her."""
    return problem.fleet.is_direct and problem.layout.quay == first_quay(problem)


def blocks_under_ship(problem: Problem) -> list[str]:
    """The blocks that the ship's bays touch, which shows that she is misplaced."""
    quay = problem.layout.quay
    points = [quay.point(bay + 1) for bay in range(last_ship_bay(problem.schedule))] if quay else []
    return [
        block.name
        for block in problem.layout.blocks
        if any(abs(y - block.y) < _CLEAR_M and block.x < x < block.ends[1] for x, y in points)
    ]


def set_quay(problem: Problem, quay: Quay) -> Problem:
    return replace(problem, layout=replace(problem.layout, quay=quay))


def turn_ship(problem: Problem, quarters: int) -> Problem:
    """Turn the ship about her middle, by so many quarter turns clockwise on the map."""
    quay, half = problem.layout.quay or first_quay(problem), last_ship_bay(problem.schedule) / 2
    middle: Point = quay.x + half * quay.dx, quay.y + half * quay.dy
    dx, dy = quay.dx, quay.dy
    for _ in range(quarters % 4):
        dx, dy = 0.0 - dy, dx
    return set_quay(problem, Quay(middle[0] - half * dx, middle[1] - half * dy, dx, dy))
