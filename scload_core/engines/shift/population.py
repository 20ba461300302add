"""One generation: members are bred from the parent and searched side by side, then crossed."""

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from functools import partial
from operator import attrgetter

import numpy as np

from scload_core.engines.shift.arrays import MAX_RUN, Draft, Genes, Part
from scload_core.engines.shift.crossover import Member, cut, splice
from scload_core.engines.shift.draft import load, retime, work_cost
from scload_core.engines.shift.encoding import Encoding
from scload_core.engines.shift.improve import Heat, improve
from scload_core.engines.shift.params import ShiftParams
from scload_core.engines.shift.timing import time_forwards
from scload_core.search.rng import new_rng
from scload_core.search.roads import Floats


class Population:
    """`best` holds the genes of the cheapest plan so far. Costs are those of the open moves.

    If there are more `cores` than parts, each part gets several members.
    """

    def __init__(self, encoding: Encoding, params: ShiftParams, seed: int, cores: int = 1) -> None:
        self._tables, self._params = encoding.tables, params
        moves = len(encoding.moves)
        self.size = max(params.parts, min(cores, params.max_population))
        self._drafts = [encoding.new_draft(new_rng(seed, n)) for n in range(self.size)]
        self._rng = np.random.default_rng(seed)
        most_parts = max(1, moves // (params.slices * params.slice_moves))
        self._parts = min(params.parts, most_parts) if params.crossover else 1
        self._whole = np.array([(0, len(encoding.genes.order))], np.int64)
        self._bottoms = np.ascontiguousarray(self._tables.boxes["bottom"])
        self.parent, self.best_cost = self._adopt(encoding.genes)
        self.best = self.parent

    def _cost(self, draft: Draft, softness_s: float = 0.0) -> float:
        finish_s = time_forwards(self._tables, draft, softness_s)
        price = float(self._tables.rates[0]["finish_price"])
        return work_cost(self._tables, draft) + price * finish_s

    def restart_from_best(self) -> None:
        self.parent, _ = self._adopt(self.best)

    def breed(self, heat: Heat, pool: Executor, interrupted: Callable[[], bool]) -> list[float]:
        """Replace the parent by the child of its members. Return the true costs of them all.

        Where several members have changed the same part, the child takes it from the fittest.
        """
        params, nodes = self._params, len(self.parent.order)
        parts = cut(nodes, self._bottoms, self._parts, params.slices, self._rng)
        rooms, turns = self._rooms(parts), [number % len(parts) for number in range(self.size)]
        jobs = self._drafts, [parts[n] for n in turns], [rooms[n] for n in turns]
        members = list(pool.map(partial(self._search, heat, interrupted), *jobs))
        rivals = (members[number :: len(parts)] for number in range(len(parts)))
        fittest = [min(own, key=attrgetter("soft_cost")) for own in rivals]
        self.parent, cost = self._adopt(splice(fittest))
        plans = [(cost, self.parent), *((member.cost, member.genes) for member in members)]
        least, genes = min(plans, key=lambda plan: plan[0])
        if least < self.best_cost:
            self.best_cost, self.best = least, genes
        return [cost for cost, _ in plans]

    def _adopt(self, genes: Genes) -> tuple[Genes, float]:
        """Load the genes into the first draft. Return them sorted by time, and their cost."""
        draft = self._drafts[0]
        load(self._tables, draft, genes)
        retime(self._tables, draft, self._whole, 0.0)
        return genes._replace(order=draft.order.copy()), self._cost(draft)

    def _rooms(self, parts: Sequence[Part]) -> list[Floats]:
        """How far each part may raise the weight totals, so that together they keep the caps."""
        shares, spare_kg = self._tables.shares, self._drafts[0].spare_kg
        place = np.empty(len(self.parent.box), np.int64)
        is_pick = self.parent.order >= 0
        place[self.parent.order[is_pick]] = np.flatnonzero(is_pick)
        owned = [part.slice_at[place[shares["move"]]] >= 0 for part in parts]
        counts = np.array([np.bincount(shares["total"][o], minlength=len(spare_kg)) for o in owned])
        withheld = 1 - counts / np.maximum(1, counts.sum(axis=0))
        return list(self._tables.room_kg - withheld * np.maximum(0, spare_kg))

    def _search(
        self, heat: Heat, interrupted: Callable[[], bool], draft: Draft, part: Part, room: Floats
    ) -> Member:
        tables, moves = self._tables._replace(room_kg=room), len(self.parent.box)
        load(tables, draft, self.parent)
        queue = np.empty(len(draft.picks) + 2 * MAX_RUN, np.int64)
        improve(tables, draft, part, heat._replace(tries=0) if interrupted() else heat, queue)
        picks, machines = draft.picks, tables.rates[0]["machines"]
        genes = Genes(
            draft.order.copy(), picks["box"][:moves].copy(), picks["machine"][:moves].copy()
        )
        successor = picks["machine"][picks["prev"][moves + machines :]]
        return Member(genes, self._cost(draft), self._cost(draft, heat.softness_s), part, successor)
