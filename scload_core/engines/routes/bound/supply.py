"""The most that the stock could earn at given prices. No plan's paths pay more than that.

Both kernels subtract the best sale from the slopes, since its earnings lower the bound.
"""

from typing import Any

import numpy as np
from numpy import uint64 as at

from scload_core.engines.routes.bound.sites import Records
from scload_core.engines.routes.bound.stays import CONTAINER, ENTRY
from scload_core.engines.routes.bound.zones import Zones
from scload_core.search.kernel import inner, kernel
from scload_core.search.roads import Floats

MAX_STOCK = 256
"""A larger site is sold in fractions of visits, which is quick and hardly weaker."""


def new_table(zones: Zones) -> Floats:
    """Work space for both kernels."""
    priced = zones.priced
    cells = (priced["end"] - priced["first"] + 1) * (priced["stock"] + 1)
    return np.zeros(cells.max(initial=2 * (MAX_STOCK + 1)))


@kernel
def sell_sites(sites: Records, prices: Floats, slopes: Floats, table: Floats) -> float:
    """Each site is cut into takes that add up to its stock, or fall short by at most its spare."""
    total = 0.0
    for index in range(len(sites)):
        site = sites[index]
        if site.stock > MAX_STOCK:
            total += _sell_in_fractions(site, prices, slopes)
            continue
        # The table has pairs: the best earnings for a quantity, and the last take of them.
        table[0], sold = 0.0, 0
        for quantity in range(1, site.stock + 1):
            best, last = -np.inf, 0
            for take in range(1, min(quantity, site.most) + 1):
                earnings = table[at(2 * (quantity - take))] + prices[at(site.slot + take)]
                if earnings >= best:
                    best, last = earnings, take
            table[2 * quantity], table[2 * quantity + 1] = best, last
            if quantity <= site.stock - site.spare or best > table[2 * sold]:
                sold = quantity
        total += table[2 * sold]
        while sold:
            last = int(table[2 * sold + 1])
            slopes[site.slot + last] -= 1
            sold -= last
    return total


@inner
def _sell_in_fractions(site: Any, prices: Floats, slopes: Floats) -> float:
    rate, best = -np.inf, 0
    for take in range(1, site.most + 1):
        if prices[site.slot + take] / take >= rate:
            rate, best = prices[site.slot + take] / take, take
    sold = site.stock if rate > 0 else site.stock - site.spare
    slopes[site.slot + best] -= sold / best
    return float(rate * sold)


@kernel
def sell_zones(zones: Zones, terms: Floats, slopes: Floats, table: Floats) -> float:
    """Each zone's stock is shared among the layers. One that gets any is rewarded for an entry."""
    total = 0.0
    for index in range(len(zones.priced)):
        zone = zones.priced[index]
        # The table has a row for each visitor: the best earnings by quantity, up to that visitor.
        size = zone.stock + 1
        for quantity in range(size):
            table[quantity] = -np.inf if quantity else 0.0
        for number in range(zone.first, zone.end):
            _add_visitor(zones.visitors[number], terms, table, (number - zone.first) * size, size)
        row, sold = (zone.end - zone.first) * size, zone.stock - zone.spare
        for quantity in range(sold, size):
            if table[row + quantity] > table[row + sold]:
                sold = quantity
        total += table[row + sold]
        for number in range(zone.end - 1, zone.first - 1, -1):
            visitor = zones.visitors[number]
            row -= size
            take = _best_take(visitor, terms, table, row, sold)
            slopes[visitor.term, CONTAINER] -= take
            slopes[visitor.term, ENTRY] += take > 0
            sold -= take
    return total


@inner
def _add_visitor(visitor: Any, terms: Floats, table: Floats, row: int, size: int) -> None:
    for quantity in range(size):
        table[at(row + size + quantity)] = table[at(row + quantity)]
    for take in range(1, visitor.most + 1):
        earnings = terms[visitor.term, CONTAINER] * take - terms[visitor.term, ENTRY]
        for rest in range(size - take):
            cell, offer = at(row + size + take + rest), table[at(row + rest)] + earnings
            table[cell] = offer if offer > table[cell] else table[cell]


@inner
def _best_take(visitor: Any, terms: Floats, table: Floats, row: int, sold: int) -> int:
    best, chosen = table[row + sold], 0
    for take in range(min(visitor.most, sold), 0, -1):
        earnings = terms[visitor.term, CONTAINER] * take - terms[visitor.term, ENTRY]
        if table[row + sold - take] + earnings > best:
            best, chosen = table[row + sold - take] + earnings, take
    return chosen
