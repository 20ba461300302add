"""How hot the local search is, from the start of a cooling to its end."""

import math

import numpy as np

from scload_core.engines.shift.improve import Heat
from scload_core.engines.shift.params import ShiftParams
from scload_core.model import Problem, Settings

_HEAD_START_PER_DECADE, _MAX_HEAD_START = 0.35, 0.8


class Cooling:
    """`generations` is the length of the longest cooling that pays."""

    def __init__(
        self, problem: Problem, params: ShiftParams, moves: int, members: int, keep_bays: bool
    ) -> None:
        equipment, fleet, self._params = problem.equipment, problem.fleet, params
        tries = max(params.tries, params.min_tries_per_move * moves)
        tries = min(tries, params.max_tries_per_move * moves)
        self._moves, self._tries = moves, tries * members
        self.generations = math.ceil(params.settling_tries * moves * moves / self._tries)
        mix = params.own_mix
        if fleet.pool:
            mix = params.direct_mix if fleet.is_direct else params.relay_mix
        if keep_bays:
            mix = mix._replace(box=0, stops=0, moves=0)
        rising = np.cumsum(mix, dtype=np.float64)
        self._stop_s = equipment.setup_s + params.stop_m / equipment.speed_m_s
        self._hot_s = max(params.hot * self._stop_s, params.hot_inversions * problem.inversion_s)
        self._heat = Heat(
            temperature_s=0.0,
            softness_s=0.0,
            rehandle_bias=1.0,
            focus=params.focus,
            looks=params.looks,
            tries=tries,
            changes_per_timing=max(1, round(params.changes_per_timing * moves)),
            patience=params.patience,
            allowance_s=params.allowance * equipment.handling_s,
            mix=rising / rising[-1],
        )

    def head_start(self, limits: Settings, share: float) -> float:
        """How far along a cooling begins that has this share of the limits."""
        params, tries = self._params, math.inf
        if limits.generations is not None:
            tries = limits.generations * self._tries
        if limits.seconds is not None:
            tries = min(tries, limits.seconds * params.tries_per_s)
        shortfall = params.ample_tries_per_move * self._moves / max(1.0, share * tries)
        return min(_MAX_HEAD_START, _HEAD_START_PER_DECADE * math.log10(max(1.0, shortfall)))

    def heat(self, progress: float, failures: int = 0) -> Heat:
        """Each cooling that found nothing better makes the next start hotter and end sharper."""
        params = self._params
        hot_s = self._hot_s * params.reheating**failures
        cold_softness_s = params.cold_softness_s / params.reheating**failures
        return self._heat._replace(
            temperature_s=_between(hot_s, params.cold * self._stop_s, progress),
            softness_s=_between(params.hot_softness_s, cold_softness_s, progress),
            rehandle_bias=_between(params.hot_rehandle_bias, 1.0, progress**3),
        )


def _between(first: float, last: float, progress: float) -> float:
    return float(first * (last / first) ** progress)
