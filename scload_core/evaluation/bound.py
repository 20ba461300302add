"""A time before which no plan can finish the ship."""

from collections import Counter, defaultdict

import numpy as np

from scload_core.evaluation.cranes import never_late
from scload_core.evaluation.simulator import Simulator
from scload_core.model import Problem, YardBay

_Stock = dict[str, Counter[YardBay]]


def finish_bound_s(problem: Problem) -> float:
    """The longest of the cranes' own work, the fleet's least work shared evenly, and one area's.

    It holds for the work schedule as it is, in a problem that passes `check`.
    """
    demand, equipment = problem.open_demand(), problem.equipment
    if not demand:
        return cranes_finish_s(problem)
    simulator, stock = Simulator(problem), _open_stock(problem)
    out = problem.fleet.out
    free_s = sorted(state.free_s for name, state in simulator.machines.items() if name not in out)
    work_s, spared_s = demand.total() * equipment.handling_s, 0.0
    last_s = min(lift.cycle_s for lift in simulator.quayside.lifts)
    if simulator.direct:
        trips_s, spared_s = _least_trips_s(problem, stock)
        work_s += trips_s
    else:
        last_s += equipment.trailer_s
    # The machines that are free first share the work; one that is free too late takes no part.
    shares_s, total_s = [], work_s
    for working, start_s in enumerate(free_s, 1):
        total_s += start_s - spared_s
        shares_s.append(total_s / working)
    area_s = problem.now_s + _unavoidable_picks(simulator, stock) * equipment.handling_s
    return max(cranes_finish_s(problem), min(shares_s) + last_s, area_s + last_s)


def cranes_finish_s(problem: Problem) -> float:
    """When the cranes finish if the yard is never late once it has brought the first containers."""
    equipment = problem.equipment
    way_s = 0.0 if problem.fleet.is_direct else equipment.trailer_s
    return max(never_late(problem, problem.now_s + equipment.handling_s + way_s).free_s, default=0)


def _open_stock(problem: Problem) -> _Stock:
    stock: _Stock = defaultdict(Counter)
    for (bay, group), quantity in problem.open_stock().items():
        stock[group][bay] = quantity
    return stock


def _unavoidable_picks(simulator: Simulator, stock: _Stock) -> int:
    """The most picks that one area must give, because the rest of the yard has too little."""
    picks: Counter[object] = Counter()
    for group, needed in simulator.problem.open_demand().items():
        by_area: Counter[object] = Counter()
        for bay, quantity in stock[group].items():
            by_area[simulator.area(bay)] += quantity
        surplus = by_area.total() - needed
        picks.update({area: n - surplus for area, n in by_area.items() if n > surplus})
    return max(picks.values(), default=0)


def _least_trips_s(problem: Problem, stock: _Stock) -> tuple[float, float]:
    """The least time of all trips to the quay and back, and the most that one machine is spared.

    A leg is at least the way from its bay to the nearest ship bay, plus the least that its own ship
    bay adds to that. Each group gives its nearest containers. No machine drives to its first pick
    or back from its last cell.
    """
    cells: dict[str, Counter[int]] = defaultdict(Counter)
    for crane in problem.schedule.cranes:
        for order in crane.orders[len(problem.done_by_crane[crane.name]) :]:
            if order.cell:
                cells[order.group][order.cell.bay] += 1
    bays = list({bay: None for group in cells for bay in stock[group]})
    ship_bays = list({ship_bay: None for own in cells.values() for ship_bay in own})
    distance = problem.layout.quay_distance
    metres = np.array([[distance(bay, ship_bay) for bay in bays] for ship_bay in ship_bays])
    row, column = ({key: n for n, key in enumerate(keys)} for keys in (ship_bays, bays))
    to_bay_m = metres.min(axis=0)
    from_cell_m = (metres - to_bay_m).min(axis=1)
    total_m = 0.0
    for group, own in cells.items():
        rows, columns = [row[key] for key in own], [column[bay] for bay in stock[group]]
        laden_m = metres[np.ix_(rows, columns)]
        from_bay_m = laden_m.min(axis=0)
        total_m += ((laden_m - from_bay_m).min(axis=1) + from_cell_m[rows]) @ [*own.values()]
        trips_m = from_bay_m + to_bay_m[columns]
        nearest = trips_m.argsort()
        taken = np.minimum(np.array([*stock[group].values()])[nearest].cumsum(), own.total())
        total_m += trips_m[nearest] @ np.diff(taken, prepend=0)
    equipment = problem.equipment
    fixed_s = problem.open_demand().total() * (equipment.setup_s + equipment.drop_s)
    spared_s = (to_bay_m.max() + from_cell_m.max()) / equipment.speed_m_s + equipment.setup_s
    return float(total_m / equipment.speed_m_s + fixed_s), float(spared_s)
