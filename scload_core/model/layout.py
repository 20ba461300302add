"""Where the blocks lie, and how far a carrier drives between bays."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model.validation import (
    MAX_BAYS,
    MAX_METRES,
    require_name,
    require_range,
    require_unique,
    require_whole,
)

Point = tuple[float, float]


class YardBay(NamedTuple):
    """One bay of one block."""

    block: str
    bay: int

    def __str__(self) -> str:
        return f"{self.block}/{self.bay}"


@dataclass(frozen=True)
class Block:
    """A line of bays along an aisle that runs in x at height y. Lengths are metres."""

    name: str
    x: float
    y: float
    bays: int
    bay_pitch: float

    def __post_init__(self) -> None:
        require_name(message("a block"), self.name)
        require_range(message("x of block {name}", name=self.name), self.x, -MAX_METRES, MAX_METRES)
        require_range(message("y of block {name}", name=self.name), self.y, -MAX_METRES, MAX_METRES)
        require_whole(
            message("the number of bays in block {name}", name=self.name), self.bays, 1, MAX_BAYS
        )
        require_range(
            message("the bay pitch of block {name}", name=self.name), self.bay_pitch, 0.01, 1000
        )

    def x_of(self, bay: int) -> float:
        return self.x + bay * self.bay_pitch

    @cached_property
    def ends(self) -> tuple[float, float]:
        """The x of the aisle's two ways out."""
        return self.x, self.x_of(self.bays + 1)


@dataclass(frozen=True)
class Quay:
    """Where the ship lies: her bay n is at (x + n * dx, y + n * dy)."""

    x: float
    y: float
    dx: float
    dy: float

    def __post_init__(self) -> None:
        for metres in (self.x, self.y, self.dx, self.dy):
            require_range(message("a measure of the quay"), metres, -MAX_METRES, MAX_METRES)

    def point(self, ship_bay: int) -> Point:
        return self.x + ship_bay * self.dx, self.y + ship_bay * self.dy


@dataclass(frozen=True)
class Layout:
    """The terminal's blocks.

    `distances` overrides the aisle rule for the (from, to) pairs that it lists, one way each.
    `guessed` marks a layout made up from block names, whose metres are only indicative.
    """

    blocks: tuple[Block, ...] = ()
    distances: Mapping[tuple[YardBay, YardBay], float] = field(default_factory=dict)
    guessed: bool = False
    quay: Quay | None = field(default=None, kw_only=True)

    def __post_init__(self) -> None:
        require_unique(message("block"), (block.name for block in self.blocks))
        for (origin, target), metres in self.distances.items():
            if not 0 <= metres <= MAX_METRES or (origin == target and metres):
                raise InputError(
                    message(
                        "the distance from {origin} to {target} cannot be {metres}",
                        origin=origin,
                        target=target,
                        metres=metres,
                    )
                )

    @cached_property
    def by_name(self) -> Mapping[str, Block]:
        return {block.name: block for block in self.blocks}

    def has(self, bay: YardBay) -> bool:
        block = self.by_name.get(bay.block)
        return block is not None and 1 <= bay.bay <= block.bays

    def point(self, bay: YardBay) -> Point:
        block = self.by_name[bay.block]
        return block.x_of(bay.bay), block.y

    def path(self, origin: YardBay, target: YardBay) -> tuple[Point, ...]:
        """The two bays and, between blocks, the aisle ends that the shortest way passes."""
        start, end = self.point(origin), self.point(target)
        if origin.block == target.block:
            return start, end
        blocks = self.by_name
        way_out, way_in = _aisle_ends(blocks[origin.block], start[0], blocks[target.block], end[0])
        return start, (way_out, start[1]), (way_in, end[1]), end

    def distance(self, origin: YardBay, target: YardBay) -> float:
        listed = self.distances.get((origin, target))
        if listed is not None:
            return listed
        start, end = self.by_name[origin.block], self.by_name[target.block]
        from_x, to_x = start.x_of(origin.bay), end.x_of(target.bay)
        if start is end:
            return abs(to_x - from_x)
        out, into = _aisle_ends(start, from_x, end, to_x)
        return sum((abs(out - from_x), abs(into - out) + abs(end.y - start.y), abs(to_x - into)))

    def quay_path(self, bay: YardBay, ship_bay: int) -> tuple[Point, ...]:
        """From the bay by the better end of its aisle to the quay, and along that to the crane."""
        assert self.quay
        (x, y), crane = self.point(bay), self.quay.point(ship_bay)
        out = min(self.by_name[bay.block].ends, key=lambda end: abs(x - end) + abs(end - crane[0]))
        return (x, y), (out, y), (out, crane[1]), crane

    def quay_distance(self, bay: YardBay, ship_bay: int) -> float:
        """The length of `quay_path`, which is the same both ways."""
        assert self.quay
        block, (crane_x, crane_y) = self.by_name[bay.block], self.quay.point(ship_bay)
        x, (west, east) = block.x_of(bay.bay), block.ends
        along = min(x - west + abs(west - crane_x), east - x + abs(east - crane_x))
        return along + abs(block.y - crane_y)


def _aisle_ends(start: Block, from_x: float, end: Block, to_x: float) -> tuple[float, float]:
    """The x at which the shortest way leaves one block's aisle, and enters the other's."""
    ways = [
        (abs(from_x - out) + abs(out - into) + abs(into - to_x), out, into)
        for out in start.ends
        for into in end.ends
    ]
    return min(ways)[1:]
