"""A shift as arrays: what never changes (`Tables`), and a plan that is being changed (`Draft`).

Picks and lifts form a graph. A pick follows its machine's previous pick, the previous pick in its
area (its bay, or its block for transfer cranes) and its gate, the lift that frees a trailer or a
place under the crane. A lift follows its pick and earlier lifts. Every node has a key, and every
edge leads to a higher key, so no plan can deadlock.

The rows of `moves` and `picks` are the open moves, then each machine's start, then each machine's
finish. In `order`, the lift at index i is written ~i.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.search.rng import Rng
from scload_core.search.roads import Floats, Roads

Ints = NDArray[np.int64]
"""All whole numbers have one type, as a kernel is compiled anew for each type of argument."""

Records = NDArray[Any]
Record = Any

NONE = -1
NEVER = -1e12
"""The time of what does not hold anything up, and the tail of what the finish does not wait for."""

MAX_RUN = 12
"""The most picks in a row that one change moves."""


def _record(whole: str, real: str) -> np.dtype[Any]:
    fields = [(name, np.float64) for name in real.split()]
    return np.dtype([*fields, *((name, np.int64) for name in whole.split())], align=True)


MOVE = _record(
    "lift gate kind fixed_bay first_box end_box first_share end_share "
    "under other_under over other_over at_quay has_worked",
    "min_kg max_kg bearable_kg quay_x quay_y",
)
"""The boxes of the move's group run from `first_box` to `end_box`; a pinned move has none.

Its container is an inversion if it outweighs `bearable_kg` plus those of the moves under it.
`at_quay` says that the machine goes on from (`quay_x`, `quay_y`), and not from the bay.
"""

BOX = _record("bay kind group first_alike end_alike bottom above", "kg")
"""A container, or one of a count. Those that may be chosen are sorted by `group` and bay.

The others have the group NONE. Those of its group in its bay run from `first_alike` to
`end_alike`. `bottom` and `above` link its stack. An unknown weight is NaN.
"""

LIFT = _record(
    "pick first_edge end_edge first_break end_break",
    "key not_before_s cycle_s last_s start_s break_s tail_s",
)
"""`last_s` is the time from its start to the crane's finish, for a crane's last lift.

`break_s` is how long a break puts it off. The lifts that are done are not in the order.
"""

EDGE = _record("lift", "gap_s")
SHARE = _record("move total", "share")

PICK = _record(
    "node box bay area prev next area_prev area_next blockers machine saved site",
    "key kg drive_s setup_s laden_s start_s end_s free_s ready_s tail_s gate_tail_s",
)
"""`drive_s` and `setup_s` come before the pick. From `free_s` its machine can go on, and from
`ready_s` the crane can lift. `tail_s` is the longest way from its start to the ship's finish.
"""

RATES = _record(
    "moves machines direct same_finish reach stride",
    "speed_m_s setup_s handling_s rehandle_s trailer_s drop_s done_finish_s "
    "setup_price rehandle_cost inversion_cost finish_price",
)
"""Costs are seconds of driving. Nodes within `reach` places of the order are near in time."""

TALLY = _record("saved", "added_s finish_s softness_s")
"""How many picks the change in hand has saved, and what its inversions add."""


class Tables(NamedTuple):
    """`room_kg` is what each weight total may reach, counting open moves only."""

    rates: Records
    moves: Records
    boxes: Records
    fits: NDArray[np.bool_]
    edges: Records
    breaks: Floats
    shares: Records
    room_kg: Floats
    area_of_bay: Ints
    area_free_s: Floats
    roads: Roads


class Draft(NamedTuple):
    """A plan with its times, and the notes that let a change be taken back.

    `holder` is the pick of each box. `saved` holds picks as they were before the change in hand.
    `recent[p // stride, m]` is a pick of machine m shortly before place p of the order.
    """

    picks: Records
    lifts: Records
    order: Ints
    holder: Ints
    spare_kg: Floats
    saved: Records
    tally: Records
    recent: Ints
    scratch: Floats
    last_in_area: Ints
    rng: Rng


class Genes(NamedTuple):
    """A plan at its shortest: the order of picks and lifts, and each pick's box and machine."""

    order: Ints
    box: Ints
    machine: Ints


class Part(NamedTuple):
    """What one member of the population may change.

    `slices` are its stretches of the order, as first and end place; `slice_at` gives each place's
    row there, or NONE. Machines exchange the rest of their work only in the first slice. Of the
    boxes that no pick holds, it may take those whose `owner` is `number`.
    """

    slices: Ints
    slice_at: Ints
    owner: Ints
    number: int


def new_draft(tables: Tables, picks: Records, lifts: Records, nodes: int, rng: Rng) -> Draft:
    """An empty draft, with copies of the machines' first and last rows and of the lifts."""
    rates = tables.rates[0]
    return Draft(
        picks=picks.copy(),
        lifts=lifts.copy(),
        order=np.zeros(nodes, np.int64),
        holder=np.zeros(len(tables.boxes), np.int64),
        spare_kg=tables.room_kg.copy(),
        saved=np.zeros(len(picks) + 1, PICK),
        tally=np.zeros(1, TALLY),
        recent=np.zeros((nodes // rates["stride"] + 1, rates["machines"]), np.int64),
        scratch=np.zeros(max(nodes, 2 * len(picks))),
        last_in_area=np.zeros(len(tables.area_free_s), np.int64),
        rng=rng,
    )
