"""Areas: overlapping parts of the yard, whatever groups lie there.

Unlike a zone, an area can tell whether a carrier has stayed in it from one step to the next.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.routes.bound.network import Network
from scload_core.search.roads import Ints, Roads, leg_costs

MAX_CENTRES = 96
SIZES = 14
"""Each centre has areas of so many sizes, from itself alone to nearly the whole yard."""

MAX_TERMS = 300_000
"""The areas times the layers, which limits the work and memory of a large job."""


class Areas(NamedTuple):
    """`inside[centre[site], area]` is 1 if the site lies in the area, else 0.

    The last row of `inside` stands for a crane's start, which lies in none. `stock` and
    `elsewhere` are a group's containers in an area, and outside it.
    """

    centre: Ints
    inside: NDArray[np.float32]
    stock: Ints
    elsewhere: Ints


def build_areas(roads: Roads, network: Network) -> Areas:
    """Gather the sites at centres. An area is a centre and those nearest to it, or the rest."""
    sites = network.sites
    bays, site_bay = np.unique(sites["bay"].astype(np.int32), return_inverse=True)
    count = max(1, min(MAX_CENTRES, len(bays), MAX_TERMS // (2 * SIZES * len(network.layers))))
    centres, bay_centre = _centres(roads, bays, count)
    legs = leg_costs(roads, centres[:, None], centres[None, :])
    rank = legs.argsort(axis=1, kind="stable").argsort(axis=1)
    sizes = 1 + (count - 1) * np.linspace(0, 1, SIZES, endpoint=False) ** 2
    near = np.concatenate([rank < round(size) for size in sizes])
    areas = np.unique(np.concatenate((near, ~near)), axis=0)
    inside = np.zeros((count + 1, len(areas)), np.float32)
    inside[:-1] = areas.T
    stock = np.zeros((sites["group"].max() + 1, count + 1))
    np.add.at(stock, (sites["group"], bay_centre[site_bay]), sites["stock"])
    held = np.einsum("gc,ca->ga", stock, inside).astype(np.int32, order="C")
    elsewhere = stock.sum(axis=1, keepdims=True).astype(np.int32) - held
    return Areas(bay_centre[site_bay], inside, held, elsewhere)


def _centres(roads: Roads, bays: Ints, count: int) -> tuple[Ints, Ints]:
    """Each centre is the bay farthest from those before it. Also return each bay's nearest."""
    centres, nearest = np.zeros(count, np.int32), np.zeros(len(bays), np.int32)
    apart = np.full(len(bays), np.inf)
    for number in range(count):
        centres[number] = centre = bays[apart.argmax()]
        metres = leg_costs(roads, centre, bays)
        nearest[metres < apart] = number
        apart = np.minimum(apart, metres)
    return centres, nearest
