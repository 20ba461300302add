"""What stands in the yard: counts by bay, or single containers in their stacks."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model.cargo import NO_DETAILS, Cargo
from scload_core.model.layout import YardBay
from scload_core.model.validation import (
    MAX_BAYS,
    MAX_CONTAINERS,
    MAX_KG,
    require_name,
    require_range,
    require_unique,
    require_whole,
)

SET_ASIDE = 0
"""The tier of a container that is in no known stack: it neither blocks nor is blocked."""

# Worded once, because the checks that use them run for every container.
_BLOCK = message("a block")
_GROUP = message("a group")
_BAY = message("the bay")
_QUANTITY = message("the quantity")
_CONTAINER = message("a container")
_ROW = message("the row")
_TIER = message("the tier")
_WEIGHT = message("the weight in kg")


def group_name(pod: str, size: str, type_: str) -> str:
    """The name of the containers that share a discharge port, size and type: ZADUR40GP."""
    return pod + size + type_


@dataclass(frozen=True, slots=True)
class Stock:
    """So many containers of one group in one bay."""

    bay: YardBay
    group: str
    quantity: int

    def __post_init__(self) -> None:
        require_name(_BLOCK, self.bay.block)
        require_name(_GROUP, self.group)
        require_whole(_BAY, self.bay.bay, 1, MAX_BAYS)
        require_whole(_QUANTITY, self.quantity, 1, MAX_CONTAINERS)


@dataclass(frozen=True, slots=True)
class Container:
    """One container in its slot.

    `group` is normally port, size and type joined. It is empty for a container that is not for
    this ship, which is never loaded but still stands in its stack.
    """

    number: str
    bay: YardBay
    row: int
    tier: int
    group: str
    pod: str = ""
    size: str = ""
    type: str = ""
    weight_kg: int | None = None
    cargo: Cargo = field(default=NO_DETAILS, kw_only=True)

    def __post_init__(self) -> None:
        require_name(_CONTAINER, self.number)
        require_name(_BLOCK, self.bay.block)
        require_whole(_BAY, self.bay.bay, 1, MAX_BAYS)
        require_whole(_ROW, self.row, 0, 999)
        require_whole(_TIER, self.tier, SET_ASIDE, 99)
        if self.weight_kg is not None:
            require_range(_WEIGHT, self.weight_kg, 0, MAX_KG)

    @property
    def slot(self) -> str:
        """Block, bay, row and tier, as a driver reads them."""
        place = f"{self.bay.block}-{self.bay.bay:02d}"
        return place if self.tier == SET_ASIDE else f"{place}-{self.row:02d}-{self.tier}"


@dataclass(frozen=True)
class Yard:
    """The yard as it stands now. Give `counts` or `containers`, not both."""

    counts: tuple[Stock, ...] = ()
    containers: tuple[Container, ...] = ()

    def __post_init__(self) -> None:
        if self.counts and self.containers:
            raise InputError(message("a yard holds counts by bay or single containers, not both"))
        require_unique(message("container"), (container.number for container in self.containers))

    @classmethod
    def from_stock(cls, stock: Mapping[tuple[YardBay, str], int]) -> "Yard":
        return cls(tuple(Stock(*key, quantity) for key, quantity in stock.items() if quantity))

    @cached_property
    def stock(self) -> Mapping[tuple[YardBay, str], int]:
        """How many containers for this ship each (bay, group) holds."""
        stock = Counter((box.bay, box.group) for box in self.containers if box.group)
        for count in self.counts:
            stock[count.bay, count.group] += count.quantity
        return dict(stock)

    @cached_property
    def by_number(self) -> Mapping[str, Container]:
        return {container.number: container for container in self.containers}

    @cached_property
    def bays(self) -> frozenset[YardBay]:
        """Every bay in which something stands."""
        standing: Iterable[Stock | Container] = self.counts or self.containers
        return frozenset(item.bay for item in standing)

    def totals(self) -> Counter[str]:
        totals: Counter[str] = Counter()
        for (_, group), quantity in self.stock.items():
            totals[group] += quantity
        return totals

    def regrouped(self, names: Mapping[str, str]) -> "Yard":
        """The same yard with groups renamed, for ports or types that have two spellings."""
        return Yard(
            tuple(replace(c, group=names[c.group]) if c.group in names else c for c in self.counts),
            tuple(
                replace(c, group=names[c.group]) if c.group in names else c for c in self.containers
            ),
        )
