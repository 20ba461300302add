"""The arrays on which the local search works.

Each visit is on two linked lists: its crane's, in driving order, and its lot's.
"""

from dataclasses import asdict
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.engines.routes.arrays import RoutingArrays
from scload_core.engines.routes.hybrid.params import DEFAULTS, HybridParams
from scload_core.search.kernel import inner, kernel
from scload_core.search.leg import leg
from scload_core.search.rng import Rng
from scload_core.search.roads import NOWHERE, Roads, leg_costs

Records = NDArray[Any]
Table = NDArray[np.float32]

signed: Any = np.int64
"""Makes an index fit for subtraction. In a kernel, `int` would leave it unsigned."""

NONE = 0
"""No visit. Visit 0 is never used, and takes the writes meant for a neighbour that is absent."""

END = 2**32 - 1
"""The step of the two visits that stand for a crane's start and finish."""

MAX_ENTRIES = 2048
"""No change begins once the journal is this long."""

MAX_TABLED_BAYS = 700


def _record(indices: str, counts: str, stamps: str = "", reals: str = "") -> np.dtype[Any]:
    """Indices are unsigned, which spares numba's check for a negative one at every use."""
    kinds = (indices, "u4"), (counts, "i4"), (stamps, "i8"), (reals, "f8")
    return np.dtype([(name, kind) for names, kind in kinds for name in names.split()], align=True)


VISIT = _record("step lot bay before after lot_before lot_after", "quantity")
# `seen`, `via` and `room` are the marks of a search for an augmenting path: which search reached
# it, through which visit, and how many containers the path can carry.
STEP = _record("first last via start", "short room first_step lots_from lots_to", "seen reordered")
LOT = _record("bay first via", "spare room", "seen")
# A lot that a step might visit, with its least detour so far and the visit that it would follow.
OFFER = _record("bay before", "", reals="detour")
ENTRY = _record("visit step lot", "change amount")
STATE = _record("free", "entries shorts", "stamp work_left", "cost leg_m")
# Kernels cannot read a dataclass, so its numbers are copied into a record.
PARAMS = np.dtype(
    [(name, type(v)) for name, v in asdict(DEFAULTS).items() if not isinstance(v, tuple)],
    align=True,
)


class Tours(NamedTuple):
    """`state` and `params` have one record. `shorts` lists the steps that may lack containers."""

    visits: Records
    steps: Records
    lots: Records
    journal: Records
    state: Records
    params: Records
    shorts: NDArray[np.int64]
    queue: NDArray[np.uint32]
    offers: Records
    rng: Rng
    table: Table
    roads: Roads


def distance_table(roads: Roads) -> Table:
    """All legs, if so few bays are in use that they fit a processor's cache; else an empty table.

    The last row and column are NOWHERE's.
    """
    count = len(roads.bays)
    if count > MAX_TABLED_BAYS:
        return np.zeros((0, 0), np.float32)
    table = np.zeros((count + 1, count + 1), np.float32)
    _tabulate(roads, table)
    return table


@kernel
def _tabulate(roads: Roads, table: Table) -> None:
    for a in range(len(roads.bays)):
        for b in range(len(roads.bays)):
            table[a, b] = leg(roads, a, b)


def new_tours(
    arrays: RoutingArrays, table: Table, rng: Rng, leg_m: float, params: HybridParams
) -> Tours:
    """Tours with no visits yet. `leg_m` is a typical leg, the scale of the search's margins."""
    max_visits = np.minimum(arrays.step_quantity, np.diff(arrays.group_lots)[arrays.step_group])
    step_counts = np.diff(arrays.crane_steps)
    starts = 1 + 2 * np.arange(len(step_counts))
    first_free = starts[-1] + 2

    visits = np.zeros(first_free + max_visits.sum() + 1, VISIT)
    visits["after"][:-1] = np.arange(1, len(visits))
    visits["step"][:first_free] = END
    for ends, bays in (starts, arrays.crane_start), (starts + 1, arrays.crane_finish):
        visits["bay"][ends] = np.where(bays == NOWHERE, len(arrays.roads.bays), bays)
    visits["before"][starts + 1], visits["after"][starts + 1] = starts, NONE

    steps = np.zeros(len(arrays.step_group), STEP)
    steps["short"] = arrays.step_quantity
    steps["start"] = np.repeat(starts, step_counts)
    steps["first_step"] = np.repeat(arrays.crane_steps[:-1], step_counts)
    steps["lots_from"] = arrays.group_lots[arrays.step_group]
    steps["lots_to"] = arrays.group_lots[arrays.step_group + 1]

    lots = np.zeros(len(arrays.lot_bay), LOT)
    lots["bay"], lots["spare"] = arrays.lot_bay, arrays.lot_stock

    state = np.zeros(1, STATE)
    state["free"], state["leg_m"] = first_free, leg_m
    state["cost"] = leg_costs(arrays.roads, arrays.crane_start, arrays.crane_finish).sum()

    # Room for the longest change that may begin at the limit: a path, or a step's reversal.
    journal = np.zeros(2 * MAX_ENTRIES + 2 * max_visits.max(), ENTRY)
    shorts = np.zeros(len(steps) + MAX_ENTRIES, np.int64)
    queue = np.zeros(len(steps) + len(lots), np.uint32)
    offers = np.zeros(len(lots), OFFER)
    numbers = np.array([tuple(getattr(params, name) for name in PARAMS.names or ())], PARAMS)
    return Tours(
        visits,
        steps,
        lots,
        journal,
        state,
        numbers,
        shorts,
        queue,
        offers,
        rng,
        table,
        arrays.roads,
    )


@inner
def metres(tours: Tours, a: int, b: int) -> float:
    """The leg between two visits' bays. The one after the last stands for NOWHERE."""
    if len(tours.table):
        return np.float64(tours.table[a, b])
    if max(a, b) == len(tours.roads.bays):
        return 0.0
    return leg(tours.roads, signed(a), signed(b))


@inner
def detour(tours: Tours, a: int, bay: int, b: int) -> float:
    return metres(tours, a, bay) + metres(tours, bay, b) - metres(tours, a, b)


@inner
def visit_before(tours: Tours, step: int) -> Any:
    """The visit that the carrier makes last before this step."""
    steps = tours.steps
    for earlier in range(signed(step) - 1, steps[step].first_step - 1, -1):
        if steps[earlier].last != NONE:
            return steps[earlier].last
    return steps[step].start
