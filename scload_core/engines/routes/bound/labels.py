"""Buckets of labels: the cheapest paths to one site with one quantity collected.

A label's memory has a bit for each site that its path must not visit again. A label beats another
if it costs no more and remembers no more. The first of a bucket remembers nothing, so its cost is
a cut-off for the others. Kernels index by `at(n)`, which spares numba's check for negative indices.
"""

from typing import NamedTuple

import numpy as np
from numpy import uint64 as at
from numpy.typing import NDArray

from scload_core.engines.routes.bound.sites import Records
from scload_core.search.kernel import inner
from scload_core.search.roads import Floats

DEPTH = 12
"""The labels that a bucket holds. When it is full its costliest label loses its memory,
which weakens the bound but keeps it valid."""

LABEL = np.dtype([("cost", np.float64), ("memory", np.int64), ("parent", np.int64)])
"""`parent` is bucket * DEPTH + place or, for a layer's first visit, -1 - the site it came from."""


class Buckets(NamedTuple):
    labels: Records
    filled: NDArray[np.int64]
    cutoff: Floats


def new_buckets(count: int) -> Buckets:
    return Buckets(np.zeros((DEPTH, count), LABEL), np.zeros(count, np.int64), np.zeros(count))


@inner
def empty(buckets: Buckets, count: int) -> None:
    for bucket in range(count):
        buckets.cutoff[at(bucket)] = buckets.labels[0, at(bucket)].cost = np.inf
        buckets.filled[at(bucket)] = 1


@inner
def is_alive(buckets: Buckets, bucket: int, place: int) -> bool:
    cutoff = buckets.cutoff[at(bucket)] if place else np.inf
    return bool(buckets.labels[at(place), at(bucket)].cost < cutoff)


@inner
def put_first(buckets: Buckets, bucket: int, cost: float, parent: int) -> None:
    label = buckets.labels[0, at(bucket)]
    buckets.cutoff[at(bucket)] = label.cost = cost
    label.parent = parent


@inner
def offer(buckets: Buckets, bucket: int, cost: float, memory: int, parent: int) -> None:
    """Add a label that is below the cut-off, unless another beats it."""
    if not memory:
        put_first(buckets, bucket, cost, parent)
        return
    filled, cutoff = buckets.filled[at(bucket)], buckets.cutoff[at(bucket)]
    free, costliest, highest = 0, 0, cost
    for place in range(1, filled):
        label = buckets.labels[at(place), at(bucket)]
        if label.cost <= cost and not label.memory & ~memory:
            return
        if label.cost >= cutoff or (cost <= label.cost and not memory & ~label.memory):
            label.cost, free = np.inf, place
        elif label.cost > highest:
            costliest, highest = place, label.cost
    if not free and filled < DEPTH:
        free, buckets.filled[at(bucket)] = filled, filled + 1
    elif not free:
        costliest_parent = buckets.labels[at(costliest), at(bucket)].parent if costliest else parent
        put_first(buckets, bucket, highest, costliest_parent)
        free = costliest
    if free:
        label = buckets.labels[at(free), at(bucket)]
        label.cost, label.memory, label.parent = cost, memory, parent
