"""One plan as it is annealed, in record arrays that compiled kernels can read.

A plan puts one box into each slot. Crane by crane, the slots are the start, the moves and the
finish; spare slots follow for the boxes that stay in the yard. Starts and finishes hold stand-in
boxes. Boxes that may change slots come first, sorted by group and then by bay.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.search.rng import Rng
from scload_core.search.roads import Floats, Roads

Record = Any
Records = NDArray[Any]

NONE = -1
NEVER = 1e18
"""When a spare slot is picked."""

FIXED, IN_BAY, ANYWHERE = range(3)
"""A slot's freedom: to keep its box, to take another from the same bay, or from any bay."""

MAX_SWAPS = 256


def _record(whole: str, real: str = "") -> np.dtype[Any]:
    """All whole numbers have one width, so that no part of a kernel is compiled twice."""
    fields = [(name, "i8") for name in whole.split()] + [(name, "f8") for name in real.split()]
    return np.dtype(fields, align=True)


SLOT = _record(
    "box bay kg stack crane freedom beneath above run_first run_end", "start_s end_s lift_s"
)
"""`bay`, `kg` and `stack` are those of its box. `beneath` and `above` are slots, by their cells.

A run is a stretch of one group's moves that may all go anywhere.
"""

BOX = _record("slot beneath lifted lot_first lot_end group_first group_end")
"""`beneath` is the box that it stands on. A lot is the boxes of one group in one bay."""

STACK = _record("top", "cost_s")
"""`cost_s` is the expected cost of its rehandles. Stack 0 is empty, for boxes that stand alone."""

CARRIER = _record("start first_open finish next", "arrival_s setup_s")
"""Four slots, and the arrival and set-up at the bay of the next."""

SWAP = _record("one other", "one_s other_s")
"""Two slots, and what the stacks of their boxes cost before the swap."""

RATES = _record(
    "trailers tolerance_kg",
    "speed_m_s setup_s handling_s rehandle_s trailer_s crane_cycle_s inversion_s",
)


class Chain(NamedTuple):
    """`rates` has one record. `open_slots` are the moves that are not fixed.

    `swaps` lists what the change on trial has done. `bay_done_s` is when the done work left each
    bay, and `bay_free_s` is room for timing the rest.
    """

    slots: Records
    boxes: Records
    stacks: Records
    carriers: Records
    swaps: Records
    rates: Records
    open_slots: NDArray[np.int64]
    bay_done_s: Floats
    bay_free_s: Floats
    roads: Roads
    rng: Rng
