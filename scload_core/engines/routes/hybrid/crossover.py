"""Crossover: a child takes each cluster of steps from one parent or the other.

Groups do not compete for stock, so a child may take each group's visits from either parent. The
same holds for finer parts: steps depend on each other only where they share a lot that could not
supply both parents. Steps so joined are a cluster. Every choice of a parent for each cluster is
feasible, and a short annealing looks for the cheapest.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.routes.arrays import RoutingArrays, Visits
from scload_core.engines.routes.hybrid.params import DEFAULTS, HybridParams
from scload_core.search.kernel import kernel
from scload_core.search.rng import Rng, uniform
from scload_core.search.roads import NOWHERE, Floats, leg_costs

Indices = NDArray[np.int64]


class _Choice(NamedTuple):
    """For step s, `own[s, p]` is its cost as parent p has it, and `onward[s, p, q]` the leg from
    there to step s + 1 as parent q has that.

    `members[firsts[c]:firsts[c + 1]]` is cluster c.
    """

    own: Floats
    onward: Floats
    members: Indices
    firsts: Indices


def cross(
    arrays: RoutingArrays,
    mother: Visits,
    father: Visits,
    temperature: float,
    rng: Rng,
    params: HybridParams = DEFAULTS,
) -> Visits:
    """The child, which is no worse than either parent."""
    cluster = _clusters(arrays, mother, father)
    members = np.argsort(cluster, kind="stable")
    firsts = np.append(np.flatnonzero(np.diff(cluster[members], prepend=-1)), len(cluster))
    (own_m, in_m, out_m), (own_f, in_f, out_f) = (_step_costs(arrays, p) for p in (mother, father))
    exits, entries = np.stack((out_m, out_f), 1), np.roll(np.stack((in_m, in_f), 1), -1, 0)
    exits[arrays.crane_steps[1:] - 1] = NOWHERE
    onward = leg_costs(arrays.roads, exits[:, :, None], entries[:, None, :])
    choice = _Choice(np.stack((own_m, own_f), 1), onward, members, firsts)
    better = int(own_f.sum() + onward[:, 1, 1].sum() < own_m.sum() + onward[:, 0, 0].sum())
    parent = np.full(len(cluster), better)
    _choose(choice, parent, parent.copy(), temperature, params.sweeps, params.sweep_cooling, rng)
    child = np.concatenate((mother[parent[mother[:, 0]] == 0], father[parent[father[:, 0]] == 1]))
    return child[np.argsort(child[:, 0], kind="stable")]


def _clusters(arrays: RoutingArrays, mother: Visits, father: Visits) -> Indices:
    """For each step, the lowest step of its cluster."""
    lots = len(arrays.lot_stock)
    both = np.concatenate((mother, father)).astype(np.int64)
    both[len(mother) :, 2] *= -1
    pairs, pair_of = np.unique(both[:, 0] * lots + both[:, 1], return_inverse=True)
    step, lot = np.divmod(pairs, lots)
    more = np.bincount(pair_of, both[:, 2])
    demand = np.bincount(father[:, 1], father[:, 2], lots) + np.bincount(lot, more.clip(0), lots)
    contested = (more != 0) & (demand > arrays.lot_stock)[lot]
    step, lot = step[contested], lot[contested]
    cluster = np.arange(len(arrays.step_group))
    while True:
        lowest = np.full(lots, len(cluster))
        np.minimum.at(lowest, lot, cluster[step])
        if (lowest[lot] == cluster[step]).all():
            return cluster
        np.minimum.at(cluster, step, lowest[lot])


def _step_costs(
    arrays: RoutingArrays, visits: Visits
) -> tuple[Floats, NDArray[np.int32], NDArray[np.int32]]:
    """Each step's own legs, a crane's start and finish included, and its first and last bay."""
    step, bay = visits[:, 0], arrays.lot_bay[visits[:, 1]]
    firsts = np.searchsorted(step, np.arange(len(arrays.step_group) + 1))
    legs = leg_costs(arrays.roads, bay[:-1], bay[1:]) * (step[:-1] == step[1:])
    own = np.bincount(step[1:], legs, len(arrays.step_group)).astype(np.float64)
    entry, leave = bay[firsts[:-1]], bay[firsts[1:] - 1]
    opening, closing = arrays.crane_steps[:-1], arrays.crane_steps[1:] - 1
    own[opening] += leg_costs(arrays.roads, arrays.crane_start, entry[opening])
    own[closing] += leg_costs(arrays.roads, leave[closing], arrays.crane_finish)
    return own, entry, leave


@kernel
def _choose(
    choice: _Choice,
    best: Indices,
    parent: Indices,
    temperature: float,
    sweeps: int,
    cooling: float,
    rng: Rng,
) -> None:
    own, onward, members, firsts = choice
    clusters, last = len(firsts) - 1, len(parent) - 1
    cost = least = 0.0
    for sweep in range(sweeps):
        cooled = temperature * max(0, 1 - cooling * sweep / sweeps)
        for cluster in range(clusters):
            change = 0.0
            for member in range(firsts[cluster], firsts[cluster + 1]):
                step = members[member]
                old, new = parent[step], 1 - parent[step]
                # No leg leaves the last step, so the wrap from it to the first adds nothing.
                before, after = parent[step - 1], parent[min(step + 1, last)]
                change += own[step, new] + onward[step - 1, before, new] + onward[step, new, after]
                change -= own[step, old] + onward[step - 1, before, old] + onward[step, old, after]
                parent[step] = new
            if change < -cooled * math.log(1 - uniform(rng)):
                cost += change
            else:
                for member in range(firsts[cluster], firsts[cluster + 1]):
                    parent[members[member]] ^= 1
        if cost < least:
            least = cost
            for step in range(len(parent)):
                best[step] = parent[step]
