"""The layered network through which each crane's carrier finds a path.

A layer is a step, or a piece of a long one. It has a node for each site of the step's group.
"""

from collections.abc import Generator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from scload_core.engines.bound.sites import Records, describe_sites, lot_sites, site_limit
from scload_core.engines.bound.tables import Places, Tables
from scload_core.engines.job import Job
from scload_core.engines.roads import Floats

MOST_QUANTITY = 160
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


def build_network(job: Job) -> Generator[None, None, Network]:
    """Make the job's network, pausing now and then."""
    layers, crane_layers = _cut_steps(job)
    limit, places, group_sites = site_limit(job), [], []
    for group, (first, end) in enumerate(pairwise(job.group_lots)):
        lot_site = lot_sites(job, group, limit)
        quantities = layers["quantity"][layers["group"] == group]
        places.append(Places(job.lot_bay[first:end], lot_site))
        group_sites.append(describe_sites(lot_site, job.lot_stock[first:end], quantities))
        yield
    sites, widths = np.concatenate(group_sites), np.array([len(own) for own in group_sites])
    sites["slot"] = _starts(sites["most"] + 1)
    layers["width"], layers["site"] = widths[layers["group"]], _starts(widths)[layers["group"]]
    layers["node"] = _starts(layers["width"])
    layers["trail"] = _starts(layers["width"] * layers["quantity"])
    ends = np.column_stack((job.crane_start, job.crane_finish)).reshape(-1, 1)
    tables = Tables(job.roads, places + [Places(bay, np.zeros(1, np.int32)) for bay in ends])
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


def _cut_steps(job: Job) -> tuple[Records, list[int]]:
    """Layers with their groups and quantities, and the index at which each crane's begin."""
    pieces = -(-job.step_quantity // MOST_QUANTITY)
    ends = np.cumsum(pieces)
    layers = np.zeros(ends[-1], LAYER)
    layers["group"], layers["finish"] = np.repeat(job.step_group, pieces), -1
    layers["quantity"] = MOST_QUANTITY
    layers["quantity"][ends - 1] = job.step_quantity - (pieces - 1) * MOST_QUANTITY
    return layers, [0, *ends[job.crane_steps[1:] - 1].tolist()]


def _starts(sizes: Records) -> Records:
    return np.concatenate(([0], np.cumsum(sizes[:-1])))
