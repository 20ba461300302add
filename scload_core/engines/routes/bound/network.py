"""The layered network through which each crane's carrier finds a path.

A layer is a step, or a piece of a long one. It has a node for each site of the step's group.
"""

from collections.abc import Generator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays
from scload_core.engines.routes.bound.sites import Records, describe_sites, lot_sites, site_limit
from scload_core.engines.routes.bound.tables import Places, Tables
from scload_core.search.roads import Floats

MAX_QUANTITY = 160
"""A longer step is cut into several layers, which keeps the work in step with its quantity."""

_FIELDS = ("group", "quantity", "width", "site", "node", "trail", "entry", "within", "finish")
LAYER = np.dtype([(name, np.int64) for name in _FIELDS])
"""A layer has `width` sites. `site`, `node` and `trail` are the indices of the first of each.

`entry`, `within` and `finish` say where in `Network.legs` the tables begin that lead from the
layer before, between its own sites and to the final position. Only a crane's last layer has a
`finish`; elsewhere it is -1.
"""


class Network(NamedTuple):
    layers: Records
    sites: Records
    legs: Floats


def build_network(arrays: RoutingArrays) -> Generator[None, None, Network]:
    """Make the network, pausing now and then."""
    layers, crane_layers = _cut_steps(arrays)
    limit, places, group_sites = site_limit(arrays), [], []
    for group, (first, end) in enumerate(pairwise(arrays.group_lots)):
        lot_site = lot_sites(arrays, group, limit)
        quantities = layers["quantity"][layers["group"] == group]
        places.append(Places(arrays.lot_bay[first:end], lot_site))
        own = describe_sites(lot_site, arrays.lot_stock[first:end], quantities)
        own["group"], own["bay"][lot_site] = group, arrays.lot_bay[first:end]
        group_sites.append(own)
        yield
    sites, widths = np.concatenate(group_sites), np.array([len(own) for own in group_sites])
    sites["slot"] = _starts(sites["most"] + 1)
    layers["width"], layers["site"] = widths[layers["group"]], _starts(widths)[layers["group"]]
    layers["node"] = _starts(layers["width"])
    layers["trail"] = _starts(layers["width"] * layers["quantity"])
    ends = np.column_stack((arrays.crane_start, arrays.crane_finish)).reshape(-1, 1)
    tables = Tables(arrays.roads, places + [Places(bay, np.zeros(1, np.int32)) for bay in ends])
    for crane, (first, end) in enumerate(pairwise(crane_layers)):
        own, start = layers[first:end], len(places) + 2 * crane
        groups = own["group"].tolist()
        own["entry"] = [tables.between(*pair) for pair in pairwise([start, *groups])]
        own["within"] = [tables.within(group) for group in groups]
        own["finish"][-1] = tables.between(groups[-1], start + 1)
        yield
    legs = np.empty(tables.size)
    yield from tables.measure(legs)
    return Network(layers, sites, legs)


def _cut_steps(arrays: RoutingArrays) -> tuple[Records, list[int]]:
    """Layers with their groups and quantities, and the index at which each crane's begin."""
    pieces = -(-arrays.step_quantity // MAX_QUANTITY)
    ends = np.cumsum(pieces)
    layers = np.zeros(ends[-1], LAYER)
    layers["group"], layers["finish"] = np.repeat(arrays.step_group, pieces), -1
    layers["quantity"] = MAX_QUANTITY
    layers["quantity"][ends - 1] = arrays.step_quantity - (pieces - 1) * MAX_QUANTITY
    return layers, [0, *ends[arrays.crane_steps[1:] - 1].tolist()]


def _starts(sizes: Records) -> Records:
    return np.concatenate(([0], np.cumsum(sizes[:-1])))
