"""Sections 4.2 to 4.6: the genetic operators, each of which keeps a chromosome feasible."""

import math

from scload_core.engines.routes.paper.encoding import Encoding
from scload_core.search.kernel import kernel
from scload_core.search.leg import leg
from scload_core.search.rng import Rng, below
from scload_core.search.roads import Ints, Roads


@kernel
def randomise(encoding: Encoding, chromosome: Ints, rng: Rng) -> None:
    """Fill each group's section with its containers, in random order."""
    positions = encoding.section_positions
    for section in range(len(encoding.section_ends) - 1):
        first = encoding.section_ends[section]
        for index in range(first, encoding.section_ends[section + 1]):
            other = positions[first + below(rng, index - first + 1)]
            chromosome[positions[index]] = chromosome[other]
            chromosome[other] = positions[index]


@kernel
def spin(size: int, rng: Rng) -> int:
    """A rank by the biased roulette wheel: the best, 0, has `size` slots and the worst has one."""
    slot = below(rng, size * (size + 1) // 2)
    return size - 1 - int((math.sqrt(8 * slot + 1) - 1) / 2)


@kernel
def pmx(parent: Ints, donor: Ints, low: int, high: int, child: Ints, where: Ints) -> None:
    """Partially mapped crossover: the parent, with the donor's genes from `low` up to `high`.

    Swapping each of the donor's genes into place resolves the duplicates as the mapping does.
    `where` is work space of a chromosome's length.
    """
    for position in range(len(parent)):
        child[position] = parent[position]
        where[parent[position]] = position
    for position in range(low, high):
        displaced, vacated = child[position], where[donor[position]]
        child[vacated], child[position] = displaced, donor[position]
        where[displaced] = vacated


@kernel
def mutate(encoding: Encoding, chromosome: Ints, rng: Rng) -> None:
    """Group-based swap mutation: exchange two containers of a random group."""
    section = below(rng, len(encoding.section_ends) - 1)
    first = encoding.section_ends[section]
    size = encoding.section_ends[section + 1] - first
    one = below(rng, size)
    other = (one + 1 + below(rng, size - 1)) % size
    a, b = encoding.section_positions[first + one], encoding.section_positions[first + other]
    chromosome[a], chromosome[b] = chromosome[b], chromosome[a]


@kernel
def improve(encoding: Encoding, chromosome: Ints, genes: Ints, counts: Ints) -> None:
    """Within each step, move a bay's containers to just after the first of them.

    `genes` is work space of a chromosome's length. `counts` has a zero for every bay, before and
    after; in between it holds a bay's count, negated, and then its next free position.
    """
    bays = encoding.gene_bay
    for step in range(len(encoding.step_ends) - 1):
        first, end = encoding.step_ends[step], encoding.step_ends[step + 1]
        for position in range(first, end):
            genes[position] = chromosome[position]
            counts[bays[genes[position]]] -= 1
        free = first
        for position in range(first, end):
            bay = bays[genes[position]]
            if counts[bay] < 0:
                counts[bay], free = free, free - counts[bay]
            chromosome[counts[bay]] = genes[position]
            counts[bay] += 1
        for position in range(first, end):
            counts[bays[genes[position]]] = 0


@kernel
def tour_cost(roads: Roads, encoding: Encoding, chromosome: Ints) -> float:
    """The paper's objective (1), with set-ups and the way to a final position."""
    here, cost = encoding.start, 0.0
    for position in range(encoding.step_ends[-1]):
        bay = encoding.gene_bay[chromosome[position]]
        if bay != here:
            cost += leg(roads, here, bay)
            here = bay
    return cost + leg(roads, here, encoding.finish)
