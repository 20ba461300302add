"""Everything that decides whether a plan is valid and what it costs."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from scload_core.message import message
from scload_core.model.cargo import CargoRules
from scload_core.model.equipment import HOUR_S, Equipment
from scload_core.model.fleet import Fleet, Machine, one_carrier_per_crane
from scload_core.model.layout import Layout, YardBay
from scload_core.model.left_out import LeftOut
from scload_core.model.plan import Move
from scload_core.model.restrictions import Restrictions
from scload_core.model.schedule import Schedule
from scload_core.model.validation import require_range
from scload_core.model.vessel import Vessel
from scload_core.model.yard import Yard


@dataclass(frozen=True)
class Problem:
    """One ship's call. Its parts may disagree while it is edited; `check` says where.

    `done` holds each crane's first moves, already worked: their containers have left `yard`.
    `inversion_s` is what one heavy container over a light one costs, in seconds, and `finish_price`
    the seconds of machine time that one second at berth is worth. No open move starts before
    `now_s`. `left_out` are the moves taken off the work schedule, in the order of their going.
    """

    layout: Layout = field(default_factory=Layout)
    yard: Yard = field(default_factory=Yard)
    schedule: Schedule = field(default_factory=Schedule)
    equipment: Equipment = field(default_factory=Equipment, kw_only=True)
    restrictions: Restrictions = field(default_factory=Restrictions, kw_only=True)
    done: tuple[Move, ...] = field(default=(), kw_only=True)
    inversion_s: float = field(default=30.0, kw_only=True)
    finish_price: float = field(default=4.0, kw_only=True)
    cargo_rules: CargoRules = field(default_factory=CargoRules, kw_only=True)
    vessel: Vessel = field(default_factory=Vessel, kw_only=True)
    fleet: Fleet = field(default_factory=Fleet, kw_only=True)
    now_s: float = field(default=0.0, kw_only=True)
    left_out: tuple[LeftOut, ...] = field(default=(), kw_only=True)

    def __post_init__(self) -> None:
        require_range(message("the cost of a weight inversion"), self.inversion_s, 0, HOUR_S)
        require_range(message("the price of the finish time"), self.finish_price, 0, 1000)
        require_range(message("the time now, in seconds"), self.now_s, 0, 1000 * HOUR_S)

    @cached_property
    def machines(self) -> tuple[Machine, ...]:
        return self.fleet.pool or one_carrier_per_crane(self.schedule)

    @cached_property
    def done_by_crane(self) -> Mapping[str, tuple[Move, ...]]:
        moves = sorted(self.done, key=lambda move: move.number)
        return {
            crane.name: tuple(move for move in moves if move.crane == crane.name)
            for crane in self.schedule.cranes
        }

    def open_stock(self) -> Counter[tuple[YardBay, str]]:
        """The stock that may be picked: neither on hold nor in a closed bay."""
        closes = self.restrictions.closes
        stock = Counter({key: n for key, n in self.yard.stock.items() if not closes(key[0])})
        held = filter(None, map(self.yard.by_number.get, self.restrictions.held))
        return stock - Counter((container.bay, container.group) for container in held)

    def open_demand(self) -> Counter[str]:
        """How many containers of each group are still to be loaded."""
        return self.schedule.totals() - Counter(move.group for move in self.done)
