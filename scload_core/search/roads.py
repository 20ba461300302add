"""The cost of driving between a problem's bays, without a matrix over all of them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.model import Layout, YardBay

Ints = NDArray[np.int32]
Floats = NDArray[np.float64]

NOWHERE = -1
"""In place of a start or finish that is not given: legs from and to it are free."""

X, Y, WEST, EAST, BLOCK, SETUP = range(6)


class Roads(NamedTuple):
    """`bays` has the columns above: position, aisle ends, block index and set-up in metres.

    The layout's listed distances are `listed_m`, sorted by `listed_key`: from * len(bays) + to.
    """

    bays: Floats
    listed_key: NDArray[np.int64]
    listed_m: Floats


def build_roads(
    layout: Layout, bays: Sequence[YardBay], finishes: Sequence[YardBay], setup_m: float
) -> Roads:
    """Roads over `bays`, then `finishes`, which have rows of their own as they need no set-up."""
    places = [*bays, *finishes]
    block_index = {block.name: index for index, block in enumerate(layout.blocks)}
    table = np.zeros((len(places), 6))
    rows: dict[YardBay, list[int]] = {}
    for row, bay in enumerate(places):
        ends = layout.by_name[bay.block].ends
        table[row, :SETUP] = (*layout.point(bay), *ends, block_index[bay.block])
        rows.setdefault(bay, []).append(row)
    table[: len(bays), SETUP] = setup_m
    listed = sorted(
        (a * len(places) + b, metres)
        for (origin, target), metres in layout.distances.items()
        for a in rows.get(origin, ())
        for b in rows.get(target, ())
    )
    keys = np.array([key for key, _ in listed], np.int64)
    return Roads(table, keys, np.array([metres for _, metres in listed], np.float64))


def leg_costs(roads: Roads, origins: Ints | int, targets: Ints | int) -> Floats:
    """The cost of each leg, broadcast as numpy does. `leg.leg` is the same for kernels."""
    a, b = roads.bays[origins], roads.bays[targets]
    ways = [
        abs(a[..., X] - a[..., out]) + abs(a[..., out] - b[..., to]) + abs(b[..., to] - b[..., X])
        for out in (WEST, EAST)
        for to in (WEST, EAST)
    ]
    around = np.minimum.reduce(ways) + abs(a[..., Y] - b[..., Y])
    metres = np.where(a[..., BLOCK] == b[..., BLOCK], abs(a[..., X] - b[..., X]), around)
    if len(roads.listed_key):
        keys = np.asarray(origins, np.int64) * len(roads.bays) + targets
        at = np.searchsorted(roads.listed_key, keys).clip(max=len(roads.listed_key) - 1)
        metres = np.where(roads.listed_key[at] == keys, roads.listed_m[at], metres)
    free = np.equal(origins, targets) | np.equal(origins, NOWHERE) | np.equal(targets, NOWHERE)
    return np.where(free, 0.0, metres + b[..., SETUP])
