"""Random numbers for kernels, whose state travels with the search and not with the thread."""

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.kernel import kernel

Dice = NDArray[np.uint64]


def new_dice(*seeds: int) -> Dice:
    return np.random.SeedSequence(seeds).generate_state(1, np.uint64).astype(np.uint64)


@kernel
def uniform(dice: Dice) -> float:
    """A number from 0 up to 1, by SplitMix64."""
    dice[0] += np.uint64(0x9E3779B97F4A7C15)
    z = dice[0]
    z = (z ^ (z >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ (z >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return float(np.int64(z >> np.uint64(11))) * 2.0**-53


@kernel
def below(dice: Dice, limit: int) -> int:
    """A whole number from 0 to limit - 1."""
    return int(uniform(dice) * limit)
