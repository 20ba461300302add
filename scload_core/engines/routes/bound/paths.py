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
from scload_core.engines.routes.bound.tolls import Terms, Tolls, apply_areas, apply_zones, new_tolls
from scload_core.search.kernel import inner, kernel
from scload_core.search.roads import Floats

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
    """Work space for one layer."""

    tolls: Tolls
    buckets: Buckets


def new_paths(network: Network) -> Paths:
    width, quantity = network.layers["width"], network.layers["quantity"]
    return Paths(np.zeros(width.sum(), NODE), np.zeros((width @ quantity, 2), np.uint8))


def new_workspace(network: Network) -> Workspace:
    width, quantity = network.layers["width"].max(), network.layers["quantity"].max()
    return Workspace(new_tolls(width), new_buckets(width * (quantity + 1)))


@kernel
def advance(
    network: Network,
    prices: Floats,
    terms: Terms,
    paths: Paths,
    space: Workspace,
    span: tuple[int, int],
    since: int,
) -> None:
    """Extend the cheapest paths through a span of layers, by the nodes used since that round."""
    for index in range(span[0], span[1]):
        layer = network.layers[index]
        # Before the very first layer comes index -1: a crane's last layer, as before any first.
        before = network.layers[index - 1]
        count = _open_sites(layer, paths.nodes, since, space.tolls.sites)
        origins = _list_origins(before, paths.nodes, space.tolls.sites, count)
        apply_zones(layer, network.legs, terms, space.tolls, count, origins)
        apply_areas(network.layers, index, terms, space.tolls, count, origins)
        empty(space.buckets, (layer.quantity + 1) * count)
        _enter(before, paths.nodes, space, count, origins)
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
def _list_origins(before: Any, nodes: Records, sites: NDArray[np.int64], count: int) -> int:
    """Add the sites that paths have reached in the layer before, or 0 for a crane's start."""
    begins, origins = before.finish >= 0, 0
    for site in range(1 if begins else before.width):
        if begins or nodes[at(before.node + site)].cost < np.inf:
            sites[at(count + origins)] = site
            origins += 1
    return origins


@inner
def _enter(before: Any, nodes: Records, space: Workspace, count: int, origins: int) -> None:
    for a in range(count, count + origins):
        origin = space.tolls.sites[at(a)]
        cost = 0.0 if before.finish >= 0 else nodes[at(before.node + origin)].cost
        for b in range(count):
            arrival = cost + space.tolls.legs[at(a * count + b)]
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
            memory = barred | 1 << space.tolls.sites[at(a)]
            for b in range(count):
                arrival = cost + space.tolls.legs[at(a * count + b)]
                if arrival < buckets.cutoff[at(b)] and not barred >> space.tolls.sites[at(b)] & 1:
                    remembered = nodes[at(layer.node + space.tolls.sites[at(b)])].remembered
                    offer(buckets, b, arrival, memory & remembered, bucket * DEPTH + place)


@inner
def _take(
    layer: Any, sites: Records, prices: Floats, space: Workspace, count: int, collected: int
) -> None:
    buckets, needed = space.buckets, layer.quantity - collected
    for b in range(count):
        site = sites[at(layer.site + space.tolls.sites[at(b)])]
        slot, most = site.slot, min(site.most, needed)
        rate = space.tolls.rates[at(b)]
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
        bucket, site = layer.quantity * count + b, space.tolls.sites[b]
        node = paths.nodes[layer.node + site]
        node.cost, node.visits = space.buckets.cutoff[bucket], 0
        label = bucket * DEPTH if node.cost < np.inf else -1
        while label >= 0:
            bucket = label // DEPTH
            label = space.buckets.labels[label % DEPTH, bucket].parent
            visit = layer.trail + site * layer.quantity + node.visits
            paths.trails[visit, 0] = space.tolls.sites[bucket % count]
            paths.trails[visit, 1] = bucket // count - max(label, 0) // DEPTH // count
            node.visits += 1
        node.origin = -1 - label
