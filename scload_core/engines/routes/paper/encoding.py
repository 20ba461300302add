"""Section 4.1: group-based encoding, with one gene per container."""

from typing import NamedTuple

import numpy as np

from scload_core.engines.routes.arrays import RoutingArrays, Visits
from scload_core.engines.routes.paper.split import Share
from scload_core.search.roads import Ints


class Encoding(NamedTuple):
    """How to read one crane's chromosomes, which are permutations of its containers' numbers.

    Its n-th step picks the genes at positions `step_ends[n]:step_ends[n + 1]`. The positions after
    the last step hold the surplus. `section_positions[section_ends[n]:section_ends[n + 1]]` are
    the positions of the n-th group, and also the numbers of its containers.
    """

    first_step: int
    start: int
    finish: int
    step_ends: Ints
    section_ends: Ints
    section_positions: Ints
    gene_lot: Ints
    gene_bay: Ints


def encode(arrays: RoutingArrays, crane: int, share: Share) -> Encoding:
    steps = slice(arrays.crane_steps[crane], arrays.crane_steps[crane + 1])
    groups = sorted(share)
    sizes = [len(share[group]) for group in groups]
    picked = np.repeat(arrays.step_group[steps], arrays.step_quantity[steps])
    surplus = np.repeat(groups, sizes - np.bincount(picked)[groups])
    positions = np.argsort(np.concatenate((picked, surplus)), kind="stable").astype(np.int32)
    gene_lot = np.empty_like(positions)
    gene_lot[positions] = np.concatenate([share[group] for group in groups])
    return Encoding(
        first_step=int(steps.start),
        start=int(arrays.crane_start[crane]),
        finish=int(arrays.crane_finish[crane]),
        step_ends=np.cumsum([0, *arrays.step_quantity[steps]], dtype=np.int32),
        section_ends=np.cumsum([0, *sizes], dtype=np.int32),
        section_positions=positions,
        gene_lot=gene_lot,
        gene_bay=arrays.lot_bay[gene_lot],
    )


def decode(encoding: Encoding, chromosome: Ints) -> Visits:
    """One visit for each run: consecutive genes of one step that lie in one bay."""
    quantities = np.diff(encoding.step_ends)
    steps = encoding.first_step + np.repeat(np.arange(len(quantities)), quantities)
    lots = encoding.gene_lot[chromosome[: len(steps)]]
    runs = np.flatnonzero(np.diff(steps, prepend=-1) | np.diff(lots, prepend=-1))
    lengths = np.diff(runs, append=len(steps))
    return np.column_stack((steps[runs], lots[runs], lengths)).astype(np.int32)
