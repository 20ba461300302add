"""What the cheapest paths ask of the stock."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.routes.bound.areas import Areas
from scload_core.engines.routes.bound.network import Network
from scload_core.engines.routes.bound.paths import Paths
from scload_core.engines.routes.bound.sites import Records
from scload_core.engines.routes.bound.stays import CONTAINER, ENTRY, STAY, Counts
from scload_core.engines.routes.bound.zones import Zones
from scload_core.search.kernel import inner, kernel
from scload_core.search.roads import Floats


@kernel
def follow_paths(
    network: Network,
    zones: Zones,
    areas: Areas,
    paths: Paths,
    price_slopes: Floats,
    term_slopes: Floats,
    counts: Counts,
    now: int,
    learn: bool,
) -> float:
    """The paths' cost. Adds how it changes with each price and term to the slopes, and what they
    do in each area to the counts.

    Marks the nodes on the way as used in round `now`, and with `learn` bars the paths' cycles.
    """
    total, last = 0.0, 0
    for index in range(len(network.layers) - 1, -1, -1):
        layer, earlier = network.layers[index], network.layers[index - 1]
        if layer.finish >= 0:
            least = np.inf
            for site in range(layer.width):
                cost = paths.nodes[layer.node + site].cost + network.legs[layer.finish + site]
                if cost < least:
                    least, last = cost, site
            total += least
        if total == np.inf:
            break
        node, first = paths.nodes[layer.node + last], layer.trail + last * layer.quantity
        end = first + node.visits
        for visit in range(first, end):
            site, take = paths.trails[visit, 0], paths.trails[visit, 1]
            price_slopes[network.sites[layer.site + site].slot + take] += 1
            paths.nodes[layer.node + site].used = now
            shared = -1
            came_from = -1 if earlier.finish >= 0 else areas.centre[earlier.site + node.origin]
            if visit + 1 < end:
                before = paths.trails[visit + 1, 0]
                shared = zones.meeting[layer.within + before * layer.width + site]
                came_from = areas.centre[layer.site + before]
            _count_zones(layer, zones, site, shared, take, term_slopes)
            leg = came_from, areas.centre[layer.site + site]
            _count_areas(areas, counts, index, leg, take, visit + 1 == end)
            if learn and network.sites[layer.site + site].lots == 1:
                _learn_cycle(layer, paths.nodes, paths.trails, visit, end)
        last = node.origin
    return total


@inner
def _count_zones(
    layer: Any, zones: Zones, zone: int, shared: int, take: int, slopes: Floats
) -> None:
    """A visit takes from every zone around its site, and enters those below the shared one."""
    while zone >= 0:
        slopes[2 * layer.node + zone, CONTAINER] += take
        if shared < 0 or zone < shared:
            slopes[2 * layer.node + zone, ENTRY] -= 1
        zone = zones.parent[2 * layer.site + zone]


@inner
def _count_areas(
    areas: Areas, counts: Counts, index: int, leg: tuple[int, int], take: int, is_first: bool
) -> None:
    """Count a visit, which the leg between two centres leads to."""
    was_inside, inside = areas.inside[leg[0]], areas.inside[leg[1]]
    for area in range(len(inside)):
        counts[index, CONTAINER, area] += inside[area] * np.float32(take)
        counts[index, ENTRY, area] += inside[area] - inside[area] * was_inside[area]
    for area in range(len(inside) if is_first else 0):
        counts[index, STAY, area] = inside[area] * was_inside[area]


@inner
def _learn_cycle(
    layer: Any, nodes: Records, trails: NDArray[np.uint8], visit: int, end: int
) -> None:
    """If the path was at this visit's site before, the nodes in between will remember it."""
    site = trails[visit, 0]
    for earlier in range(visit + 1, end):
        if trails[earlier, 0] == site:
            for between in range(visit + 1, earlier):
                nodes[layer.node + trails[between, 0]].remembered |= 1 << site
            return
