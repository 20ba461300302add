"""Refusing a population that does not fit in memory, before the system ends the program for it."""

import math
import os
from collections.abc import Iterator
from contextlib import contextmanager

from scload_core.errors import InputError
from scload_core.message import message

BYTES_PER_GENE = 8
"""Four for the parents and four for the children."""

MEMORY_SHARE = 0.5
"""How much of the computer's memory the populations may take."""


@contextmanager
def within_memory(population: int, genes: int) -> Iterator[None]:
    """Guard a block that allocates `population` chromosomes of `genes` genes."""
    needed = population * genes * BYTES_PER_GENE
    refusal = InputError(
        message(
            "a population of {population} needs {gigabytes} GB of memory for these containers, "
            "which is more than this computer can spare; choose a smaller population",
            population=population,
            gigabytes=f"{needed / 1e9:.1f}",
        )
    )
    if needed > MEMORY_SHARE * _physical_memory():
        raise refusal
    try:
        yield
    except MemoryError:
        raise refusal from None


def _physical_memory() -> float:
    """Windows has no sysconf, but there an allocation that does not fit raises MemoryError."""
    if hasattr(os, "sysconf"):
        return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return math.inf
