"""The choice of containers as arrays, which compiled kernels can read.

A plan puts one box into each slot. Crane by crane, the slots are the start, the moves and the
finish; spare slots follow for the boxes that stay in the yard. Starts, finishes and done moves
hold stand-in boxes. Boxes that may change slots come first, sorted by group and then by bay.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.dice import Dice
from scload_core.engines.roads import Floats, Roads

Ints = NDArray[np.int64]
"""One width for every index, so that no part of a kernel is compiled twice."""

NONE = -1

CRANE, BENEATH, ABOVE, FREEDOM, RUN_FIRST, RUN_END = range(6)
"""The columns of `slots`. A run is a stretch of one step in which every move may go anywhere."""

FIXED, IN_BAY, ANYWHERE = range(3)
"""A slot's freedom: to keep its box, to take another from the same bay, or from any bay."""

BAY, KG, STACK, LOT_FIRST, LOT_END, GROUP_FIRST, GROUP_END = range(7)
"""The columns of `boxes`. A lot is the boxes of one group in one bay."""

START, FIRST_OPEN, FINISH = range(3)
"""The columns of `cranes`, all of them slots."""

START_S, END_S, LIFT_S = range(3)
"""The columns of `times`."""

NEVER = 1e18
"""The time of a spare slot."""

MOST_SWAPS = 256


class Rates(NamedTuple):
    """The problem's speeds, times and prices."""

    speed_m_s: float
    setup_s: float
    handling_s: float
    rehandle_s: float
    trailer_s: float
    trailers: int
    crane_cycle_s: float
    inversion_s: float
    tolerance_kg: int


class Tables(NamedTuple):
    """What no move of the search changes.

    Stack s is `stacked[stack_first[s]:stack_first[s + 1]]`, bottom first. `open_slots` are the
    moves that are not fixed. `bay_done_s` is when the done work left each bay.
    """

    roads: Roads
    rates: Rates
    slots: Ints
    boxes: Ints
    cranes: Ints
    stack_first: Ints
    stacked: Ints
    open_slots: Ints
    bay_done_s: Floats


class Chain(NamedTuple):
    """One plan as it is annealed.

    `stack_s` is each stack's expected cost of rehandles, by `times`, which are renewed only now
    and then. `swaps` lists the pairs of slots that the move on trial has exchanged.
    """

    box_in: Ints
    slot_of: Ints
    times: Floats
    stack_s: Floats
    swaps: Ints
    dice: Dice


class Clock(NamedTuple):
    """Room for timing a plan: by crane, by bay and by box."""

    next_slot: Ints
    arrival_s: Floats
    bay_free_s: Floats
    lifted: NDArray[np.bool_]
