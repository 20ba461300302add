"""Chains that anneal side by side, and the best plan that any of them has passed."""

from concurrent.futures import Executor

from scload_core.engines.dice import new_dice
from scload_core.sequencing.annealing.anneal import Heat, anneal
from scload_core.sequencing.annealing.encoding import Encoding
from scload_core.sequencing.annealing.timing import retime

# Fixed, so that a seed gives the same plan on any number of cores.
CHAINS = 2


class Chains:
    """`best` is the box in each slot of the best plan so far, and `best_s` its cost."""

    def __init__(self, encoding: Encoding, seed: int, first_cost_s: float) -> None:
        self._tables = encoding.tables
        self._chains = [encoding.new_chain(new_dice(seed, index)) for index in range(CHAINS)]
        self._clocks = [encoding.new_clock() for _ in range(CHAINS)]
        self.best, self.best_s = self._chains[0].box_in.copy(), first_cost_s
        # What the done work cost is a matter of record, which the kernels do not know.
        self._done_s = first_cost_s - retime(self._tables, self._chains[0], self._clocks[0], 1.0)

    def advance(self, heat: Heat, pool: Executor) -> list[float]:
        """Anneal each chain for a generation and return their costs. All go on from the best."""
        found = [self.best.copy() for _ in self._chains]
        to_beat_s = self.best_s - self._done_s

        def run(index: int) -> tuple[float, float]:
            chain, clock = self._chains[index], self._clocks[index]
            return anneal(self._tables, chain, clock, heat, found[index], to_beat_s)

        last, least = zip(*pool.map(run, range(CHAINS)), strict=True)
        if min(least) < to_beat_s:
            self.best, self.best_s = found[least.index(min(least))], min(least) + self._done_s
        leader = self._chains[last.index(min(last))]
        for chain in self._chains:
            chain.box_in[:], chain.slot_of[:] = leader.box_in, leader.slot_of
        return [cost_s + self._done_s for cost_s in last]
