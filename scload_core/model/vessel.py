"""The ship as she lies at the berth: what is aboard, and what her stacks may carry."""

from dataclasses import dataclass, field, fields

from scload_core.message import message
from scload_core.model.cargo import NO_DETAILS, Cargo
from scload_core.model.ship import Cell
from scload_core.model.validation import require_range


@dataclass(frozen=True, slots=True, kw_only=True)
class Aboard:
    """A container that stays in its cell throughout the call."""

    cell: Cell
    container: str = ""
    pod: str = ""
    weight_kg: int | None = None
    cargo: Cargo = NO_DETAILS


@dataclass(frozen=True, kw_only=True)
class StackLimits:
    """The most that a stack may weigh, by its place and its containers' length, where given."""

    deck_20_kg: int | None = None
    deck_40_kg: int | None = None
    hold_20_kg: int | None = None
    hold_40_kg: int | None = None

    def __post_init__(self) -> None:
        for limit in fields(self):
            require_range(
                message("a stack limit in kg"), getattr(self, limit.name) or 0, 0, 2_000_000
            )


@dataclass(frozen=True, kw_only=True)
class Vessel:
    """What is known of the ship, apart from the cells to load.

    `accepted_excess_kg` is by how much the plan being worked overloads the deck and the stacks. It
    keeps that plan valid, should a lighter way to load the rest come to light.
    """

    aboard: tuple[Aboard, ...] = ()
    stack_limits: StackLimits = field(default_factory=StackLimits)
    accepted_excess_kg: float = 0.0
