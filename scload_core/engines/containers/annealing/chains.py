"""Chains that anneal side by side, and the best plan that any of them has passed."""

from concurrent.futures import Executor

from scload_core.engines.containers.annealing.anneal import AnnealParams, anneal
from scload_core.engines.containers.annealing.encoding import Encoding
from scload_core.search.rng import new_rng

# Fixed, so that a seed gives the same plan on any number of cores.
CHAINS = 2


class Chains:
    """`best` is the box in each slot of the best plan so far, and `best_s` its cost."""

    def __init__(self, encoding: Encoding, seed: int, first_cost_s: float) -> None:
        self._chains = [encoding.new_chain(new_rng(seed, index)) for index in range(CHAINS)]
        self.best, self.best_s = self._chains[0].slots["box"].copy(), first_cost_s
        open_s, _ = anneal(
            self._chains[0], AnnealParams(1.0, 1.0, 0.0, rounds=0, tries=0), self.best
        )
        # What the done work cost is a matter of record, which the kernel does not know.
        self._done_s = first_cost_s - open_s

    def advance(self, heat: AnnealParams, pool: Executor) -> list[float]:
        """Anneal each chain for a generation and return their costs. All go on from the least."""
        found = [self.best.copy() for _ in self._chains]
        costs = pool.map(anneal, self._chains, [heat] * CHAINS, found)
        last, least = zip(*costs, strict=True)
        if min(least) + self._done_s < self.best_s:
            self.best, self.best_s = found[least.index(min(least))], min(least) + self._done_s
        leader = self._chains[last.index(min(last))]
        for chain in self._chains:
            chain.slots[:], chain.boxes[:] = leader.slots, leader.boxes
        return [cost_s + self._done_s for cost_s in last]
