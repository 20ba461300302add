"""One layer's legs and rates, with the terms of its zones and areas worked in."""

from typing import Any, NamedTuple

import numpy as np
from numpy import uint64 as at
from numpy.typing import NDArray

from scload_core.engines.routes.bound.areas import Areas
from scload_core.engines.routes.bound.stays import CONTAINER, ENTRY, STAY
from scload_core.engines.routes.bound.zones import Zones
from scload_core.search.kernel import inner
from scload_core.search.roads import Floats


class Terms(NamedTuple):
    """A reward for each entry and a price for each container, in the zones and in the areas."""

    zones: Zones
    areas: Areas
    by_zone: Floats
    by_area: Floats


class Tolls(NamedTuple):
    """`sites` lists the layer's open sites, and then the origins: those of the layer before.

    `legs[a * count + b]` leads from the a-th of that list to the b-th, of `count` open sites, and
    `rates[b]` is added for each container there. The rest is work space.
    """

    sites: NDArray[np.int64]
    legs: Floats
    rates: Floats
    sums: Floats
    inside: Floats


def new_tolls(width: int) -> Tolls:
    shapes = (2 * width**2,), (width,), (2 * width, 2), (2 * width,)
    return Tolls(np.zeros(2 * width, np.int64), *(np.zeros(shape) for shape in shapes))


@inner
def apply_zones(
    layer: Any, legs: Floats, terms: Terms, tolls: Tolls, count: int, origins: int
) -> None:
    """Set the legs, less the rewards of the zones that they enter. A first visit enters all."""
    zones, sums, root = terms.zones, tolls.sums, 2 * layer.width - 2
    sums[root, ENTRY] = sums[root, CONTAINER] = 0.0
    for zone in range(root - 1, -1, -1):
        parent = zones.parent[at(2 * layer.site + zone)]
        for column in range(2):
            own = terms.by_zone[at(2 * layer.node + zone), column]
            sums[at(zone), column] = own + sums[at(parent), column]
    for b in range(count):
        tolls.rates[at(b)] = sums[at(tolls.sites[at(b)]), CONTAINER]
    for a in range(count + origins):
        row = (layer.within if a < count else layer.entry) + tolls.sites[at(a)] * layer.width
        for b in range(count):
            site = tolls.sites[at(b)]
            shared = at(zones.meeting[at(row + site)] if a < count else root)
            reward = sums[at(site), ENTRY] - sums[shared, ENTRY]
            tolls.legs[at(a * count + b)] = legs[at(row + site)] - reward


@inner
def apply_areas(
    layers: Any, index: int, terms: Terms, tolls: Tolls, count: int, origins: int
) -> None:
    """Take the areas' rewards off the legs, and add their prices to the rates."""
    layer, before, areas, inside = layers[index], layers[index - 1], terms.areas, tolls.inside
    for area in range(terms.by_area.shape[2]):
        entry = terms.by_area[at(index), ENTRY, at(area)]
        if entry == 0:
            continue
        for a in range(count + origins):
            site = (layer.site if a < count else before.site) + tolls.sites[at(a)]
            centre = -1 if a >= count and before.finish >= 0 else areas.centre[at(site)]
            inside[at(a)] = areas.inside[centre, at(area)]
        for b in range(count):
            tolls.rates[at(b)] += terms.by_area[index, CONTAINER, area] * inside[at(b)]
        for a in range(count + origins):
            reward = entry
            if inside[at(a)]:
                reward = 0.0 if a < count else terms.by_area[index, STAY, area]
            for b in range(count if reward else 0):
                tolls.legs[at(a * count + b)] -= reward * inside[at(b)]
