"""Raise the bound in stages, from a cheap relaxation to the strongest."""

import math
from collections.abc import Callable, Generator, Iterator
from typing import NamedTuple

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, single_move_arrays
from scload_core.engines.routes.bound.areas import build_areas
from scload_core.engines.routes.bound.network import build_network
from scload_core.engines.routes.bound.relaxation import Relaxation
from scload_core.engines.routes.bound.tables import LEGS_PER_CALL
from scload_core.engines.routes.bound.zones import build_zones
from scload_core.search.roads import Floats
from scload_core.search.tolerance import TOLERANCE


class Stage(NamedTuple):
    """The pace is a share of a typical leg, and falls from the first figure to the last."""

    rounds: int
    first_pace: float
    last_pace: float
    cycles: bool
    zones: bool


STAGES = (
    Stage(50, 1.5, 0.3, cycles=False, zones=False),
    Stage(200, 0.5, 0.1, cycles=True, zones=False),
    Stage(600, 0.25, 0.03, cycles=True, zones=True),
    Stage(1500, 0.1, 0.005, cycles=True, zones=True),
)

FULL_ROUNDS, FULL_EVERY, CORE_AGE = 15, 10, 30
"""After the first rounds, paths keep to the nodes that they have used lately, which is much
quicker. After every tenth, all nodes are tried at the multipliers' means, which gives a bound."""

RENEW_EVERY = 10
"""The rounds between changes of the windows that limit stays."""


def tighten(
    arrays: RoutingArrays,
    upper: Callable[[], float],
    stop: Callable[[], bool],
    report: Callable[[float], None],
) -> None:
    """Report ever higher costs that no plan can beat.

    `upper` gives the cost of the best plan known. Returns when the bound meets it, when the last
    stage is over, or on Stop.
    """
    best = 0.0
    for bound in _bounds(arrays, upper(), STAGES):
        if bound is not None and bound > best:
            best = bound
            report(best)
        if stop() or best >= upper() - TOLERANCE:
            return


def compile_kernels() -> None:
    """Compile the kernels, or load them from the cache, by bounding a problem of one move."""
    stage = Stage(RENEW_EVERY, 1.0, 1.0, cycles=True, zones=True)
    for _ in _bounds(single_move_arrays(), 1.0, (stage,)):
        pass


def _bounds(
    arrays: RoutingArrays, cost: float, stages: tuple[Stage, ...]
) -> Iterator[float | None]:
    """Bounds, with None for each pause between them. `cost` is that of any reasonable plan."""
    network = yield from build_network(arrays)
    tree = yield from build_zones(network)
    grid = yield from _grid(network.legs)
    relaxation = Relaxation(network, tree, build_areas(arrays.roads, network))
    visits = len(arrays.step_group) + arrays.step_quantity.sum() / arrays.lot_stock.mean()
    now = 0
    for rounds, first_pace, last_pace, cycles, zones in stages:
        for pace in np.geomspace(first_pace, last_pace, rounds) * cost / visits:
            now += 1
            since = 0 if now <= FULL_ROUNDS else max(1, now - CORE_AGE)
            value = yield from relaxation.evaluate(now, since, cycles=cycles, zones=zones)
            if value == math.inf:
                # A cycle that has just been barred was the only way through the nodes in use.
                value = yield from relaxation.evaluate(now, 0, cycles=cycles, zones=zones)
            relaxation.climb(float(pace), zones=zones)
            if since and now % FULL_EVERY == 0:
                value = yield from relaxation.evaluate(
                    now, 0, cycles=cycles, zones=zones, averaged=True
                )
            if not since or now % FULL_EVERY == 0:
                yield math.ceil((value - TOLERANCE) / grid) * grid if grid else value
            if cycles and now % RENEW_EVERY == 0:
                relaxation.renew_windows()


def _grid(legs: Floats) -> Generator[None, None, float]:
    """The longest length of whole millimetres that divides every leg, and so every cost; or 0."""
    grid = 0
    for first in range(0, len(legs), LEGS_PER_CALL):
        metres = legs[first : first + LEGS_PER_CALL]
        millimetres = 1000 * metres[np.isfinite(metres)]
        whole = np.rint(millimetres)
        if (np.abs(millimetres - whole) > 1e-7).any():
            return 0.0
        grid = math.gcd(grid, np.gcd.reduce(whole.astype(np.int64)))
        yield
    return grid / 1000
