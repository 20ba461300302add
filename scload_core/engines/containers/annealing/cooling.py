"""How hot and how long the annealing runs, by the size and the prices of the problem."""

from scload_core.engines.containers.annealing.anneal import AnnealParams
from scload_core.evaluation import Evaluation
from scload_core.model import Problem

# Each pair holds at the start and at the end of a cooling. Temperatures are shares of a typical
# price. Much more heat would melt the routes, which single trades are slow to rebuild.
ROUTES_HEAT = 0.28, 0.07
BAYS_HEAT = 0.6, 0.07
DOUBT = 0.015, 0.003
"""How far a time may shift before it is renewed, as a share of the work's length."""

TRIES_A_MOVE = 4
MAX_TRIES = 4000
ROUNDS = 12


class Cooling:
    """`generations` is as many as one cooling can put to use."""

    def __init__(self, problem: Problem, first: Evaluation, moves: int, move_picks: bool) -> None:
        equipment = problem.equipment
        leg_s = equipment.setup_s + first.travel_m / equipment.speed_m_s / max(1, first.setups)
        self._price_s = max(1.0, (leg_s + problem.inversion_s + equipment.rehandle_s / 4) / 3)
        self._slack_s = equipment.rehandle_s + problem.inversion_s
        self._length_s = first.finish_s - max((move.end_s for move in problem.done), default=0.0)
        self._heat = ROUTES_HEAT if move_picks else BAYS_HEAT
        self._tries = min(TRIES_A_MOVE * moves, MAX_TRIES)
        # Tries within a bay are much the quicker.
        self._rounds = ROUNDS if move_picks else 3 * ROUNDS
        self.generations = max(20, 2 * moves)

    def heat(self, cooled: float, failures: int) -> AnnealParams:
        """The heat at this share of a cooling. Each that has failed makes the next start hotter."""
        hot, cold = self._heat
        return AnnealParams(
            temperature_s=self._price_s * _glide(hot * 3**failures, cold, cooled),
            doubt_s=max(1.0, self._length_s * _glide(*DOUBT, cooled)),
            slack_s=float(self._slack_s),
            rounds=self._rounds,
            tries=self._tries,
        )


def _glide(first: float, last: float, share: float) -> float:
    return float(first * (last / first) ** share)
