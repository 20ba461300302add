"""Where the relaxation picks: at single lots or, in a problem too large for that, at clusters."""

import heapq
from typing import Any

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.routes.arrays import RoutingArrays
from scload_core.search.roads import Ints, X, Y

Records = NDArray[Any]

MAX_SITES = 64
"""A path remembers its sites as the bits of one word."""

MIN_SITES = 4
MAX_WORK = 60_000_000
"""The legs that one round may try: each pair of a step's sites, once for each container."""

TABLE_WORK = 8
"""A step's tables count as this many more containers, which also limits their memory."""

_FIELDS = ("group", "bay", "lots", "stock", "spare", "most", "slot")
SITE = np.dtype([(name, np.int64) for name in _FIELDS])
"""`spare` is how much of the stock may stay behind, and `most` the largest take of one visit.
`bay` is that of one of its lots.

The price of taking n containers, and the count of such visits, are at index `slot + n`.
"""


def site_limit(arrays: RoutingArrays) -> int:
    """How many sites a group may have."""
    lots = np.diff(arrays.group_lots)[arrays.step_group].astype(np.int64)
    for limit in range(MAX_SITES, MIN_SITES, -1):
        if np.minimum(lots, limit) ** 2 @ (arrays.step_quantity + TABLE_WORK) <= MAX_WORK:
            return limit
    return MIN_SITES


def lot_sites(arrays: RoutingArrays, group: int, limit: int) -> Ints:
    """The site of each of the group's lots, from 0. The widest cluster is halved, repeatedly."""
    bays = arrays.lot_bay[arrays.group_lots[group] : arrays.group_lots[group + 1]]
    if len(bays) <= limit:
        return np.arange(len(bays), dtype=np.int32)
    points, sites = arrays.roads.bays[bays][:, [X, Y]], np.zeros(len(bays), np.int32)
    widest = [(0.0, 0, np.arange(len(bays)))]
    for new in range(1, limit):
        _, old, members = heapq.heappop(widest)
        along = points[members, np.ptp(points[members], axis=0).argmax()]
        beyond = along > (along.min() + along.max()) / 2
        if not beyond.any():
            break
        sites[members[beyond]] = new
        for site, half in ((old, members[~beyond]), (new, members[beyond])):
            heapq.heappush(widest, (-float(np.ptp(points[half], axis=0).sum()), site, half))
    return sites


def describe_sites(lot_site: Ints, lot_stock: Ints, quantities: Ints) -> Records:
    """The sites of a group whose layers have these quantities, but for their place and `slot`."""
    sites, demand = np.zeros(lot_site.max() + 1, SITE), quantities.sum()
    sites["lots"] = np.bincount(lot_site)
    sites["stock"] = np.minimum(np.bincount(lot_site, lot_stock), demand)
    sites["spare"] = np.minimum(sites["stock"], sites["stock"].sum() - demand)
    np.maximum.at(sites["most"], lot_site, np.minimum(lot_stock, quantities.max()))
    return sites
