"""Which containers a move may still take without leaving a later move short.

Every open move holds a container under the cargo rules. It may take a spare one instead, or swap
with a later move, so the plan in hand is complete and valid at all times.
"""

from collections import defaultdict

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.dispatcher.supply import SPARE, Ints, Supply
from scload_core.engines.matching import CargoLimits
from scload_core.search.roads import Floats

MAX_REFUSALS = 20
"""A move keeps the container that it holds once so many would have overloaded a stack or deck."""


class Holdings:
    """Which move holds which container, as one run of the dispatcher changes it."""

    def __init__(self, supply: Supply) -> None:
        self.held, self._limits = supply.held.copy(), supply.limits
        moves = np.flatnonzero(self.held != SPARE)
        self._holder = np.full(len(supply.bay_of), SPARE)
        self._holder[self.held[moves]] = moves
        self._room_kg: list[float] = []
        if limits := self._limits:
            self._room_kg = limits.sum_cap.tolist()
            for move in moves.tolist():
                for total, share in _shares(limits, move):
                    self._room_kg[total] -= share * int(limits.weight_kg[self.held[move]])

    def take_best(self, move: int, boxes: Ints, costs: Floats) -> int:
        """Give the move the cheapest container that it may have. Its own must be among them."""
        own, limits = int(self.held[move]), self._limits
        if limits is None:
            return self._swap(move, int(boxes[costs.argmin()]))
        holders = self._holder[boxes]
        allowed = _fit(limits, move, boxes) & ((holders == SPARE) | _fit(limits, holders, own))
        costs = np.where(allowed | (boxes == own), costs, np.inf)
        for _ in range(MAX_REFUSALS):
            best = costs.argmin()
            if self._shift_weight(limits, move, box := int(boxes[best])):
                return self._swap(move, box)
            costs[best] = np.inf
        return own

    def _swap(self, move: int, box: int) -> int:
        own, holder = self.held[move], self._holder[box]
        if holder != SPARE:
            self.held[holder] = own
        self._holder[own], self._holder[box], self.held[move] = holder, move, box
        return box

    def _shift_weight(self, limits: CargoLimits, move: int, box: int) -> bool:
        """Count the swap in the stacks and the deck, unless it would overload one."""
        heavier_kg = int(limits.weight_kg[box] - limits.weight_kg[self.held[move]])
        gains: dict[int, float] = defaultdict(float)
        for total, share in _shares(limits, move):
            gains[total] += share * heavier_kg
        if (holder := int(self._holder[box])) != SPARE:
            for total, share in _shares(limits, holder):
                gains[total] -= share * heavier_kg
        if any(gain > max(0.0, self._room_kg[total]) for total, gain in gains.items()):
            return False
        for total, gain in gains.items():
            self._room_kg[total] -= gain
        return True


def _fit(limits: CargoLimits, moves: Ints | int, boxes: Ints | int) -> NDArray[np.bool_]:
    kg, kind = limits.weight_kg[boxes], limits.container_kind[boxes]
    in_window = (limits.low_kg[moves] <= kg) & (kg <= limits.high_kg[moves])
    return np.asarray(limits.fits[limits.move_kind[moves], kind] & in_window)


def _shares(limits: CargoLimits, move: int) -> list[tuple[int, float]]:
    own = range(limits.share_start[move], limits.share_start[move + 1])
    return [(int(limits.share_sum[i]), float(limits.share[i])) for i in own]
