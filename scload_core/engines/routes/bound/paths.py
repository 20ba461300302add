"""Each crane's cheapest path when stock is priced instead of limited.

A layer is solved by dynamic programming over the last site and the quantity collected. With n open
sites, bucket `collected * n + a` holds the paths that have just picked at the a-th of them, and
the first n buckets those that have just arrived. A path remembers a site for as long as the nodes
on its way list it in `remembered` (the ng-route relaxation).
"""

from typing import Any, NamedTuple

import numpy as np
from numpy import uint64 as at
from numpy.typing import NDArray

from scload_core.engines.routes.bound.labels import (
    DEPTH,
    Buckets,
    empty,
    is_alive,
    new_buckets,
    offer,
    put_first,
)
from scload_core.engines.routes.bound.network import Network
from scload_core.engines.routes.bound.sites import Records
from scload_core.engines.routes.bound.zones import Zones
from scload_core.search.kernel import inner, kernel
from scload_core.search.roads import Floats

ENTRY, CONTAINER = range(2)
"""The columns of terms: a reward for each entry into a zone, and a price for each container."""

NODE = np.dtype(
    [
        ("cost", np.float64),
        *((name, np.int64) for name in ("origin", "visits", "remembered", "used")),
    ]
)
"""`cost`, `origin` and `visits` describe the cheapest path that leaves its layer at the node.

`remembered` has a bit for each site that paths remember here;
`used` is the last round that used it.
"""


class Paths(NamedTuple):
    """Each node has room in `trails` for its path's (site, take) in the layer, last visit first."""

    nodes: Records
    trails: NDArray[np.uint8]


class Workspace(NamedTuple):
    """Work space for one layer: its open sites, their legs, and terms summed from the root."""

    sites: NDArray[np.int64]
    legs: Floats
    terms: Floats
    buckets: Buckets


def new_paths(network: Network) -> Paths:
    width, quantity = network.layers["width"], network.layers["quantity"]
    return Paths(np.zeros(width.sum(), NODE), np.zeros((width @ quantity, 2), np.uint8))


def new_workspace(network: Network) -> Workspace:
    width, quantity = network.layers["width"].max(), network.layers["quantity"].max()
    buckets = new_buckets(width * (quantity + 1))
    return Workspace(
        np.zeros(width, np.int64), np.zeros(width**2), np.zeros((2 * width, 2)), buckets
    )


@kernel
def advance(
    network: Network,
    zones: Zones,
    prices: Floats,
    terms: Floats,
    paths: Paths,
    space: Workspace,
    span: tuple[int, int],
    since: int,
) -> None:
    """Extend the cheapest paths through a span of layers, by the nodes used since that round."""
    for index in range(span[0], span[1]):
        layer = network.layers[index]
        count = _open_sites(layer, paths.nodes, since, space.sites)
        _apply_terms(layer, network.legs, zones, terms, space, count)
        empty(space.buckets, (layer.quantity + 1) * count)
        # Before the very first layer comes index -1: a crane's last layer, as before any first.
        _enter(layer, network.layers[index - 1], network.legs, paths.nodes, space, count)
        for collected in range(layer.quantity):
            if collected:
                _drive(layer, paths.nodes, space, count, collected)
            _take(layer, network.sites, prices, space, count, collected)
        _leave(layer, paths, space, count)


@inner
def _open_sites(layer: Any, nodes: Records, since: int, sites: NDArray[np.int64]) -> int:
    count = 0
    for site in range(layer.width):
        node = nodes[at(layer.node + site)]
        node.cost = np.inf
        if node.used >= since:
            sites[at(count)] = site
            count += 1
    return count


@inner
def _apply_terms(
    layer: Any, legs: Floats, zones: Zones, terms: Floats, space: Workspace, count: int
) -> None:
    """Take the rewards of the zones that a leg enters off its cost."""
    root = 2 * layer.width - 2
    space.terms[root, ENTRY] = space.terms[root, CONTAINER] = 0.0
    for zone in range(root - 1, -1, -1):
        parent = zones.parent[at(2 * layer.site + zone)]
        for column in range(2):
            own = terms[at(2 * layer.node + zone), column]
            space.terms[at(zone), column] = own + space.terms[at(parent), column]
    for a in range(count if layer.quantity > 1 else 0):
        row = layer.within + space.sites[at(a)] * layer.width
        for b in range(count):
            site = space.sites[at(b)]
            shared = at(zones.meeting[at(row + site)])
            reward = space.terms[at(site), ENTRY] - space.terms[shared, ENTRY]
            space.legs[at(a * count + b)] = legs[at(row + site)] - reward


@inner
def _enter(
    layer: Any, before: Any, legs: Floats, nodes: Records, space: Workspace, count: int
) -> None:
    begins = before.finish >= 0
    for origin in range(1 if begins else before.width):
        cost = 0.0 if begins else nodes[at(before.node + origin)].cost
        for b in range(count if cost < np.inf else 0):
            site = space.sites[at(b)]
            metres = legs[at(layer.entry + origin * layer.width + site)]
            arrival = cost + metres - space.terms[at(site), ENTRY]
            if arrival < space.buckets.cutoff[at(b)]:
                put_first(space.buckets, b, arrival, -1 - origin)


@inner
def _drive(layer: Any, nodes: Records, space: Workspace, count: int, collected: int) -> None:
    buckets = space.buckets
    empty(buckets, count)
    for a in range(count):
        bucket = collected * count + a
        for place in range(buckets.filled[at(bucket)]):
            if not is_alive(buckets, bucket, place):
                continue
            label = buckets.labels[at(place), at(bucket)]
            cost, barred = label.cost, label.memory
            memory = barred | 1 << space.sites[at(a)]
            for b in range(count):
                arrival = cost + space.legs[at(a * count + b)]
                if arrival < buckets.cutoff[at(b)] and not barred >> space.sites[at(b)] & 1:
                    remembered = nodes[at(layer.node + space.sites[at(b)])].remembered
                    offer(buckets, b, arrival, memory & remembered, bucket * DEPTH + place)


@inner
def _take(
    layer: Any, sites: Records, prices: Floats, space: Workspace, count: int, collected: int
) -> None:
    buckets, needed = space.buckets, layer.quantity - collected
    for b in range(count):
        site = sites[at(layer.site + space.sites[at(b)])]
        slot, most = site.slot, min(site.most, needed)
        rate = space.terms[at(space.sites[at(b)]), CONTAINER]
        for place in range(buckets.filled[at(b)]):
            if not is_alive(buckets, b, place):
                continue
            label = buckets.labels[at(place), at(b)]
            arrival, memory, parent = label.cost, label.memory, label.parent
            for take in range(1, most + 1):
                cost = arrival + prices[at(slot + take)] + rate * take
                bucket = (collected + take) * count + b
                if cost < buckets.cutoff[at(bucket)]:
                    offer(buckets, bucket, cost, memory if take < needed else 0, parent)


@inner
def _leave(layer: Any, paths: Paths, space: Workspace, count: int) -> None:
    """Copy each node's cheapest path out of the buckets, which the next layer will overwrite."""
    for b in range(count):
        bucket, site = layer.quantity * count + b, space.sites[b]
        node = paths.nodes[layer.node + site]
        node.cost, node.visits = space.buckets.cutoff[bucket], 0
        label = bucket * DEPTH if node.cost < np.inf else -1
        while label >= 0:
            bucket = label // DEPTH
            label = space.buckets.labels[label % DEPTH, bucket].parent
            visit = layer.trail + site * layer.quantity + node.visits
            paths.trails[visit, 0] = space.sites[bucket % count]
            paths.trails[visit, 1] = bucket // count - max(label, 0) // DEPTH // count
            node.visits += 1
        node.origin = -1 - label
