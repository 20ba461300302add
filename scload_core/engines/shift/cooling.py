"""How hot the local search is, from the start of a cooling to its end."""

import math

import numpy as np

from scload_core.engines.shift.improve import Heat
from scload_core.engines.shift.params import ShiftParams
from scload_core.model import Problem


class Cooling:
    """`generations` is the length of the longest cooling that pays."""

    def __init__(
        self, problem: Problem, params: ShiftParams, moves: int, members: int, keep_bays: bool
    ) -> None:
        equipment, fleet, self._params = problem.equipment, problem.fleet, params
        tries = max(params.tries, params.min_tries_per_move * moves)
        tries = min(tries, params.max_tries_per_move * moves)
        longest = min(params.cooling_tries_per_move, 2000 * moves) * moves
        self.generations = math.ceil(longest / (tries * members))
        mix = params.own_mix
        if fleet.pool:
            mix = params.direct_mix if fleet.is_direct else params.relay_mix
        if keep_bays:
            mix = mix._replace(box=0, stops=0, moves=0)
        rising = np.cumsum(mix, dtype=np.float64)
        self._unit_s = 15.0
        self._heat = Heat(
            temperature_s=0.0,
            softness_s=0.0,
            tries=tries,
            changes_per_timing=max(1, round(params.changes_per_timing * moves)),
            patience=params.patience,
            allowance_s=params.allowance * equipment.handling_s,
            mix=rising / rising[-1],
        )

    def heat(self, progress: float) -> Heat:
        params = self._params
        return self._heat._replace(
            temperature_s=self._unit_s * _between(params.hot, params.cold, progress),
            softness_s=_between(params.hot_softness_s, params.cold_softness_s, progress),
        )


def _between(first: float, last: float, progress: float) -> float:
    return float(first * (last / first) ** progress)
