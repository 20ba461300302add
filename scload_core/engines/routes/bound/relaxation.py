"""The Lagrangian function: what the cheapest paths cost, less what the stock can earn."""

from collections.abc import Generator
from itertools import pairwise

import numpy as np

from scload_core.engines.routes.bound.areas import Areas
from scload_core.engines.routes.bound.demand import follow_paths
from scload_core.engines.routes.bound.multipliers import Multipliers
from scload_core.engines.routes.bound.network import Network
from scload_core.engines.routes.bound.paths import advance, new_paths, new_workspace
from scload_core.engines.routes.bound.stays import CONTAINER, ENTRY, Stays
from scload_core.engines.routes.bound.supply import new_table, sell_sites, sell_zones
from scload_core.engines.routes.bound.tolls import Terms
from scload_core.engines.routes.bound.zones import Zones

WORK_PER_CALL = 500_000

RATE_PACE, EXTRA_PACE, TERM_PACE, STAY_PACE = 0.2, 0.06, 0.12, 0.2
"""How far each kind of multiplier moves in a round, as a share of the pace."""


class Relaxation:
    """A visit pays its site's rate for each container, and an extra for the size of its take.

    On top of that come the layer's terms for the zones and areas around the site.
    """

    def __init__(self, network: Network, zones: Zones, areas: Areas) -> None:
        self._network, self._zones, self._areas = network, zones, areas
        self._paths, self._space = new_paths(network), new_workspace(network)
        self._table = new_table(zones)
        layers, sites = network.layers, network.sites
        calls = np.cumsum(layers["width"] ** 2 * layers["quantity"]) // WORK_PER_CALL
        firsts = np.flatnonzero(np.diff(calls, prepend=-1)).tolist()
        self._spans = list(pairwise([*firsts, len(layers)]))
        self._slot_site = np.repeat(np.arange(len(sites)), sites["most"] + 1)
        self._slot_take = np.arange(len(self._slot_site)) - sites["slot"][self._slot_site]
        # Stock that may all stay behind never needs a negative price.
        floors = np.where(sites["spare"] == sites["stock"], 0.0, -np.inf)
        self._rates = Multipliers(sites["most"], floors)
        self._extras = Multipliers(np.ones(len(self._slot_site)))
        self._terms = _new_terms(zones, 2 * len(self._paths.nodes))
        self._stays = Stays(layers, areas)

    def evaluate(
        self, now: int, since: int, *, cycles: bool, zones: bool, averaged: bool = False
    ) -> Generator[None, None, float]:
        """The function's value, pausing now and then. It is a bound only if `since` is 0.

        Paths may use the nodes used since that round. With `cycles`, those that are found are
        barred from later rounds. `zones` must stay on once it has been. With `averaged`, the
        multipliers' means stand in for their values.
        """
        network, extras, terms, stays = self._network, self._extras, self._terms, self._stays
        parts = self._rates, extras, terms, stays.penalties
        rates, prices, by_zone, penalties = (p.means if averaged else p.values for p in parts)
        prices = prices + rates[self._slot_site] * self._slot_take
        owed = stays.charge(penalties)
        charges = Terms(self._zones, self._areas, by_zone, stays.terms)
        for span in self._spans:
            advance(network, prices, charges, self._paths, self._space, span, since)
            yield
        extras.slopes.fill(0)
        terms.slopes.fill(0)
        slopes = extras.slopes, terms.slopes, stays.counts
        value = follow_paths(network, self._zones, self._areas, self._paths, *slopes, now, cycles)
        stays.measure()
        value += owed - sell_sites(network.sites, prices, extras.slopes, self._table)
        if zones:
            value -= sell_zones(self._zones, by_zone, terms.slopes, self._table)
        self._rates.slopes[:] = np.bincount(self._slot_site, extras.slopes * self._slot_take)
        return value

    def renew_windows(self) -> None:
        """Penalise the stays that the paths have lately overdrawn most."""
        self._stays.renew()

    def climb(self, pace: float, *, zones: bool) -> None:
        """Move the multipliers along the slopes of the last evaluation. `pace` is in metres."""
        self._rates.climb(RATE_PACE * pace)
        self._extras.climb(EXTRA_PACE * pace)
        self._stays.penalties.climb(STAY_PACE * pace)
        if zones:
            self._terms.climb(TERM_PACE * pace)


def _new_terms(zones: Zones, count: int) -> Multipliers:
    units, floors = np.full((count, 2), np.inf), np.full(2, -np.inf)
    units[zones.visitors["term"], ENTRY] = 1
    units[zones.visitors["term"], CONTAINER] = zones.visitors["most"]
    # A zone pays one reward however often a path enters, so a negative one would be invalid.
    floors[ENTRY] = 0
    return Multipliers(units, floors)
