from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.engines.routes.paper.encoding import decode, encode
from scload_core.engines.routes.paper.operators import (
    improve,
    mutate,
    pmx,
    randomise,
    spin,
    tour_cost,
)
from scload_core.engines.routes.paper.split import split_stock
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.search.rng import new_rng
from tests.core.engines.routes.small_problems import checked_cost, setups, small_problems
from tests.support import load_case

seeds = st.integers(0, 2**32)


def crossed(parent, donor, low, high):
    child = np.zeros(len(parent), np.int32)
    where = np.zeros(max(parent) + 1, np.int32)
    pmx(np.array(parent, np.int32), np.array(donor, np.int32), low, high, child, where)
    return child


def encodings(arrays):
    return [encode(arrays, crane, share) for crane, share in enumerate(split_stock(arrays))]


def random_chromosome(encoding, rng):
    chromosome = np.zeros_like(encoding.gene_lot)
    randomise(encoding, chromosome, rng)
    return chromosome


def improved(arrays, encoding, chromosome):
    result, state = chromosome.copy(), np.zeros(len(arrays.roads.bays), np.int32)
    improve(encoding, result, np.zeros_like(result), state)
    assert not state.any()
    return result


def assert_feasible(work, chromosomes, setup_m):
    """The chromosomes are permutations, and decode to a valid plan of the cost that they claim."""
    pairs = list(zip(encodings(work.arrays), chromosomes, strict=True))
    assert all(sorted(genes) == list(range(len(genes))) for genes in chromosomes)
    visits = np.concatenate([decode(*pair) for pair in pairs])
    claimed = sum(tour_cost(work.arrays.roads, *pair) for pair in pairs)
    assert checked_cost(work, visits, setup_m) == pytest.approx(claimed)


def test_pmx_gives_the_offspring_of_section_4_3():
    s1, s2 = [2, 4, 5, 3, 8, 9, 6, 1, 7], [3, 9, 8, 6, 5, 4, 2, 7, 1]
    assert crossed(s1, s2, 3, 6).tolist() == [2, 9, 8, 6, 5, 4, 3, 1, 7]
    assert crossed(s2, s1, 3, 6).tolist() == [6, 4, 5, 3, 8, 9, 2, 7, 1]


@given(st.permutations(range(9)), st.permutations(range(9)), st.integers(0, 9), st.integers(0, 9))
def test_pmx_follows_chains_of_the_mapping(parent, donor, a, b):
    low, high = sorted((a, b))
    mapping = dict(zip(donor[low:high], parent[low:high], strict=True))

    def legal(gene):
        return legal(mapping[gene]) if gene in mapping else gene

    expected = [*map(legal, parent[:low]), *donor[low:high], *map(legal, parent[high:])]
    assert crossed(parent, donor, low, high).tolist() == expected


@given(small_problems(), setups, seeds)
def test_proposition_1_every_generated_chromosome_is_feasible(problem, setup_m, seed):
    work, rng = RemainingProblem(problem, setup_m), new_rng(seed)
    assert_feasible(work, [random_chromosome(e, rng) for e in encodings(work.arrays)], setup_m)


@given(small_problems(), setups, seeds, st.data())
def test_proposition_2_every_operator_keeps_feasibility(problem, setup_m, seed, data):
    work, rng = RemainingProblem(problem, setup_m), new_rng(seed)
    children = []
    for encoding in encodings(work.arrays):
        parents = [random_chromosome(encoding, rng) for _ in range(2)]
        cuts = sorted(data.draw(st.integers(0, len(parents[0]))) for _ in range(2))
        children.append(crossed(*parents, *cuts))
    assert_feasible(work, children, setup_m)
    pairs = list(zip(encodings(work.arrays), children, strict=True))
    for pair in pairs:
        mutate(*pair, rng)
    assert_feasible(work, children, setup_m)
    assert_feasible(work, [improved(work.arrays, *pair) for pair in pairs], setup_m)


@given(small_problems(), seeds)
def test_improving_gathers_a_bays_containers_behind_the_first(problem, seed):
    arrays = RemainingProblem(problem).arrays
    encoding = encodings(arrays)[0]
    chromosome = random_chromosome(encoding, new_rng(seed))
    *steps, surplus = np.split(chromosome, encoding.step_ends[1:])
    expected = []
    for genes in steps:
        bays = encoding.gene_bay[genes].tolist()
        expected += genes[np.argsort([bays.index(bay) for bay in bays], kind="stable")].tolist()
    assert improved(arrays, encoding, chromosome).tolist() == [*expected, *surplus]


def test_mutation_exchanges_exactly_two_genes():
    [encoding], rng = encodings(RemainingProblem(load_case("pusan-qc2")).arrays), new_rng(1)
    chromosome = random_chromosome(encoding, rng)
    for _ in range(100):
        before = chromosome.copy()
        mutate(encoding, chromosome, rng)
        assert (chromosome != before).sum() == 2


def test_the_wheel_favours_ranks_in_proportion():
    rng = new_rng(1)
    spins = Counter(spin(4, rng) for _ in range(20_000))
    shares = {rank: count / 20_000 for rank, count in spins.items()}
    assert shares == pytest.approx({0: 0.4, 1: 0.3, 2: 0.2, 3: 0.1}, abs=0.01)
