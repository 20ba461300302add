"""What the planner has fixed or ruled out."""

from dataclasses import dataclass

from scload_core.message import Message, message
from scload_core.model.layout import YardBay
from scload_core.model.validation import MAX_CONTAINERS, require_whole


@dataclass(frozen=True)
class PinnedStop:
    """`quantity` moves of a crane, from move number `move` on, must be picked in `bay`."""

    crane: str
    move: int
    quantity: int
    bay: YardBay

    def __post_init__(self) -> None:
        require_whole(message("a pin's move"), self.move, 1, MAX_CONTAINERS)
        require_whole(message("a pin's quantity"), self.quantity, 1, MAX_CONTAINERS)

    @property
    def moves(self) -> range:
        return range(self.move, self.move + self.quantity)

    @property
    def name(self) -> Message:
        moves = message("move {move}", move=self.move)
        if self.quantity > 1:
            moves = message("moves {first}-{last}", first=self.move, last=self.moves[-1])
        return message("the pin of {pin.crane} {moves} to bay {pin.bay}", pin=self, moves=moves)

    def __str__(self) -> str:
        return str(self.name)


@dataclass(frozen=True)
class PinnedContainer:
    """Move number `move` of a crane must load this container."""

    crane: str
    move: int
    container: str

    def __post_init__(self) -> None:
        require_whole(message("a pin's move"), self.move, 1, MAX_CONTAINERS)

    @property
    def name(self) -> Message:
        return message("the pin of {pin.container} to {pin.crane} move {pin.move}", pin=self)

    def __str__(self) -> str:
        return str(self.name)


@dataclass(frozen=True, kw_only=True)
class Restrictions:
    """Pins, closures and holds. They bind the work that is not yet done.

    Nothing is picked in a closed bay or block, but carriers may drive past. `keep_named` pins
    every container that the stowage message names to its cell.
    """

    pinned_stops: tuple[PinnedStop, ...] = ()
    pinned_containers: tuple[PinnedContainer, ...] = ()
    closed_bays: frozenset[YardBay] = frozenset()
    closed_blocks: frozenset[str] = frozenset()
    held: frozenset[str] = frozenset()
    keep_named: bool = False

    def closes(self, bay: YardBay) -> bool:
        return bay in self.closed_bays or bay.block in self.closed_blocks

    def bars(self, bay: YardBay, container: str) -> bool:
        """Whether a closure or a hold forbids this pick."""
        return self.closes(bay) or container in self.held
