"""Cut a plan into time slices for the members to change, and splice a child from their slices.

The members of a generation descend from one parent, and each has changed only its own slices and
boxes. So any choice of them makes a valid plan, and their gains add up.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from scload_core.engines.shift.arrays import NONE, Genes, Ints, Part


class Member(NamedTuple):
    """A plan bred from the parent by changing `part`. `soft_cost` is by the soft finish.

    After its first slice, the parent's work of machine m is done by machine `successor[m]`.
    """

    genes: Genes
    cost: float
    soft_cost: float
    part: Part
    successor: Ints


def cut(nodes: int, bottoms: Ints, parts: int, slices: int, rng: np.random.Generator) -> list[Part]:
    """Deal out an order of so many nodes in slices, and the yard's stacks, among the parts.

    `bottoms` is the bottom of each box's stack. The cuts shift at random from call to call.
    """
    count = parts * slices if parts > 1 else 1
    cuts = ((np.arange(count) + rng.random()) * nodes / count).astype(np.int64)
    # The last slice runs over the end of the order and goes on at its start.
    bounds = [0, *cuts.tolist(), nodes] if parts > 1 else [0, nodes]
    dealt = rng.permutation(count) % parts
    spans = [(bounds[i], bounds[i + 1], dealt[i - 1]) for i in rng.permutation(len(bounds) - 1)]
    owner = rng.integers(parts, size=len(bottoms), dtype=np.int64)[bottoms]
    result = []
    for number in range(parts):
        own = [(first, end) for first, end, whose in spans if whose == number and first < end]
        slice_at = np.full(nodes, NONE, np.int64)
        for row, (first, end) in enumerate(own):
            slice_at[first:end] = row
        result.append(Part(np.array(own, np.int64), slice_at, owner, number))
    return result


def splice(members: Sequence[Member]) -> Genes:
    """The child that has each member's slices. Between them, the members cover the whole order."""
    order, box, machine = (np.empty_like(genes) for genes in members[0].genes)
    pieces = [(*span, member) for member in members for span in member.part.slices.tolist()]
    # The child's machine for what each machine did in the parent, from this slice on.
    heir = np.arange(len(members[0].successor), dtype=np.int64)
    for first, end, member in sorted(pieces, key=lambda piece: piece[0]):
        genes, exchanged_at = member.genes, member.part.slices[0, 0]
        nodes = order[first:end] = genes.order[first:end]
        picks = nodes[nodes >= 0]
        as_in_parent = genes.machine[picks]
        if first > exchanged_at:
            as_in_parent = np.argsort(member.successor)[as_in_parent]
        box[picks], machine[picks] = genes.box[picks], heir[as_in_parent]
        if first == exchanged_at:
            heir = heir[member.successor]
    return Genes(order, box, machine)
