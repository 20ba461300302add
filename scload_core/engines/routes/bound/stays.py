"""Limits on what a carrier can take in one stay in an area.

A path knows the stock only within a step, so it could stay in one block and take the same
containers step after step. A real carrier cannot: over any window of its steps, each stay in an
area yields at most the area's stock of a group, and at most what the window still needs of it.
And a window that needs more than lies elsewhere is forced to have a stay there.

There are too many windows to price them all. Each layer keeps a few that end with it, and
replaces those that cost nothing by those that the paths have lately overdrawn most.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.routes.bound.areas import Areas
from scload_core.engines.routes.bound.multipliers import Multipliers
from scload_core.engines.routes.bound.sites import Records
from scload_core.search.kernel import inner, kernel
from scload_core.search.roads import Floats

ENTRY, CONTAINER, STAY = range(3)
"""A path's entries into an area, its containers from there, and whether it begins a layer there
without having left. Terms are the rewards and the price for these."""

MAX_LAYERS = 40
"""The longest window."""

WINDOWS = 24
"""How many a layer keeps."""

MIN_EXCESS = 0.05
"""A window is taken on if the paths lack this many entries for what they take."""

MEMORY = 0.6
"""The weight of the paths before the last renewal, beside those since."""

WINDOW = np.dtype([(name, np.int64) for name in ("area", "stock", "layers", "forced")])
"""An empty place has no layers. In a `forced` window, `stock` is what must come from the area."""

Counts = NDArray[np.float32]


class Stays:
    """`terms` and `counts` are indexed by layer, column and area."""

    def __init__(self, layers: Records, areas: Areas) -> None:
        self._layers, self._areas = layers, areas
        self._windows = np.zeros((len(layers), WINDOWS), WINDOW)
        shape = len(layers), 3, areas.inside.shape[1]
        self.terms = np.zeros(shape)
        self.counts, self._recent = np.zeros((2, *shape), np.float32)
        self._rounds = 0.0
        self.penalties = Multipliers(np.ones(self._windows.shape), 0.0)

    def charge(self, penalties: Floats) -> float:
        """Set the terms for a round, and clear the counts. Return what any plan must earn."""
        self.terms.fill(0)
        self.counts.fill(0)
        _charge(self._layers, self._windows, penalties, self.terms)
        return float(penalties[self._windows["forced"] > 0].sum())

    def measure(self) -> None:
        """Set the penalties' slopes from the round's counts."""
        _measure(self._layers, self._windows, self.counts, self.penalties.slopes)
        self._recent += self.counts
        self._rounds += 1

    def renew(self) -> None:
        """Give each layer the window that is overdrawn most, in place of its least penalised."""
        mean, penalties = self._recent / np.float32(self._rounds), self.penalties
        places = (penalties.means + penalties.values).argmin(axis=1)
        renewed = np.zeros(self._windows.shape, np.bool_)
        sums = np.zeros((2, mean.shape[2]), np.float32)
        _renew(self._layers, self._areas, self._windows, mean, places, renewed, sums)
        penalties.restart(renewed)
        self._recent *= MEMORY
        self._rounds *= MEMORY


@kernel
def _charge(layers: Records, windows: Records, penalties: Floats, terms: Floats) -> None:
    for last in range(len(layers)):
        for place in range(windows.shape[1]):
            window, penalty = windows[last, place], penalties[last, place]
            if penalty == 0 or window.layers == 0:
                continue
            first, needed, taken = last + 1 - window.layers, 0, 1 - window.forced
            for index in range(last, first - 1, -1):
                if layers[index].group == layers[last].group:
                    needed += layers[index].quantity
                    terms[index, CONTAINER, window.area] += penalty / window.stock * taken
                terms[index, ENTRY, window.area] += penalty * _share(needed, window.stock)
            terms[first, STAY, window.area] += penalty * _share(needed, window.stock)


@kernel
def _measure(layers: Records, windows: Records, counts: Counts, slopes: Floats) -> None:
    """A window's excess is what the paths take beyond what their stays allow, in whole stocks."""
    for last in range(len(layers)):
        for place in range(windows.shape[1]):
            window, needed = windows[last, place], 0
            first, excess, taken = last + 1 - window.layers, 1.0 * window.forced, 1 - window.forced
            for index in range(last, first - 1, -1):
                if layers[index].group == layers[last].group:
                    needed += layers[index].quantity
                    excess += counts[index, CONTAINER, window.area] / window.stock * taken
                excess -= counts[index, ENTRY, window.area] * _share(needed, window.stock)
            if window.layers:
                excess -= counts[first, STAY, window.area] * _share(needed, window.stock)
            slopes[last, place] = excess


@kernel
def _renew(
    layers: Records,
    areas: Areas,
    windows: Records,
    mean: Counts,
    places: NDArray[np.int64],
    renewed: NDArray[np.bool_],
    sums: Counts,
) -> None:
    """Lengthen each layer's windows backwards, for all areas at once.

    `sums` holds each area's excess and its entries so far, without a stay at the beginning.
    """
    for last in range(len(layers)):
        group, needed, most = layers[last].group, 0, MIN_EXCESS
        for area in range(sums.shape[1]):
            sums[0, area] = sums[1, area] = 0
        for index in range(last, max(-1, last - MAX_LAYERS), -1):
            if index < last and layers[index].finish >= 0:
                break
            own, length = layers[index].group == group, last + 1 - index
            needed += own * layers[index].quantity
            for area in range(sums.shape[1]):
                stock = max(1, areas.stock[group, area])
                sums[0, area] += own * mean[index, CONTAINER, area] / stock
                sums[0, area] -= mean[index, ENTRY, area] * _share(needed, stock)
                sums[1, area] += mean[index, ENTRY, area]
            for area in range(sums.shape[1] if own else 0):
                stock, stays = max(1, areas.stock[group, area]), mean[index, STAY, area]
                excess = sums[0, area] - stays * _share(needed, stock)
                lacking, forced = needed - areas.elsewhere[group, area], False
                if lacking > 0 and 1 - stays - sums[1, area] > excess:
                    excess, stock, forced = 1 - stays - sums[1, area], lacking, True
                if excess > most and not _is_kept(windows, last, area, length, stock):
                    window = windows[last, places[last]]
                    window.area, window.stock, window.layers = area, stock, length
                    window.forced, most, renewed[last, places[last]] = forced, excess, True


@inner
def _is_kept(windows: Any, last: int, area: int, length: int, stock: int) -> bool:
    for place in range(windows.shape[1]):
        window = windows[last, place]
        if window.area == area and window.layers == length and window.stock == stock:
            return True
    return False


@inner
def _share(needed: int, stock: int) -> float:
    """The most that a stay can yield, as a share of the stock."""
    return min(1.0, needed / stock)
