"""Zones: sets of a group's sites that lie close together.

A group's zones form a tree, whose leaves are its sites and whose children come before their
parents. A tree over n sites has 2n - 1 zones, so a group's zones are numbered from twice its first
site, and a layer's terms (its prices for them) from twice its first node.
"""

from collections.abc import Generator, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.routes.bound.network import Network
from scload_core.engines.routes.bound.sites import Records
from scload_core.search.roads import Floats

MAX_STOCK = 128
MAX_WORK = 10_000_000
"""The steps of one round's knapsacks, for all priced zones together."""

PRICED = np.dtype([(name, np.int64) for name in ("stock", "spare", "first", "end")])
VISITOR = np.dtype([("term", np.int64), ("most", np.int64)])


class Zones(NamedTuple):
    """`meeting` is laid out like the `within` tables and has the least zone that holds both sites.

    The layers that may visit a `priced` zone are `visitors[first:end]`, each with the index of
    its terms and the most that it can take there.
    """

    parent: NDArray[np.int8]
    meeting: NDArray[np.int8]
    priced: Records
    visitors: Records


def build_zones(network: Network) -> Generator[None, None, Zones]:
    """Make the network's zones, pausing now and then."""
    parent = np.full(2 * len(network.sites), -1, np.int8)
    meeting = np.zeros(len(network.legs), np.int8)
    candidates = []
    for group in np.unique(network.layers["group"]):
        layers = network.layers[network.layers["group"] == group]
        site, width, within = layers[["site", "width", "within"]][0].tolist()
        table = slice(within, within + width**2)
        legs, meets = network.legs[table].reshape(width, -1), meeting[table].reshape(width, -1)
        stocks = network.sites["stock"][site : site + width]
        surplus = stocks.sum() - layers["quantity"].sum()
        for zone, members in _grow_tree(legs, parent[2 * site :], meets):
            if (stock := stocks[members].sum()) <= MAX_STOCK:
                visitors = np.zeros(len(layers), VISITOR)
                visitors["term"] = 2 * layers["node"] + zone
                visitors["most"] = np.minimum(layers["quantity"], stock)
                candidates.append((stock, min(stock, surplus), visitors))
        yield
    return Zones(parent, meeting, *_affordable(candidates))


def _grow_tree(
    legs: Floats, parent: NDArray[np.int8], meeting: NDArray[np.int8]
) -> Iterator[tuple[int, list[int]]]:
    """Join the sites by average linkage, and yield each zone but the root with their sites."""
    width = len(legs)
    apart = (legs + legs.T) / 2
    np.fill_diagonal(apart, np.inf)
    np.fill_diagonal(meeting, np.arange(width))
    # The clusters so far, by their row in `apart`: zone and sites.
    clusters = {site: (site, [site]) for site in range(width)}
    for joined in range(width, 2 * width - 1):
        a, b = divmod(int(apart.argmin()), width)
        halves = clusters.pop(a), clusters.pop(b)
        for zone, members in halves:
            parent[zone] = joined
            yield zone, members
        one, other = halves[0][1], halves[1][1]
        meeting[np.ix_(one, other)] = meeting[np.ix_(other, one)] = joined
        share = len(one) / (len(one) + len(other))
        apart[a] = apart[:, a] = share * apart[a] + (1 - share) * apart[b]
        apart[b] = apart[:, b] = np.inf
        clusters[a] = joined, one + other


def _affordable(candidates: list[tuple[int, int, Records]]) -> tuple[Records, Records]:
    """As many of the zones as the work allows, the cheapest first."""
    work = np.array([stock * visitors["most"].sum() for stock, _, visitors in candidates])
    order = np.argsort(work, kind="stable")
    priced, all_visitors, first = [], [np.zeros(0, VISITOR)], 0
    for index in order[np.cumsum(work[order]) <= MAX_WORK]:
        stock, spare, visitors = candidates[index]
        priced.append((stock, spare, first, first + len(visitors)))
        all_visitors.append(visitors)
        first += len(visitors)
    return np.array(priced, PRICED), np.concatenate(all_visitors)
