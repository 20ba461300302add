"""Ship geometry: cells, deck and hold, hatches, and what stands on what.

An odd bay holds 20-foot containers. An even bay holds 40-foot ones and spans the two odd bays
beside it. Tiers are numbered in twos.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.message import message

# Tiers on deck are numbered from 82, or from 72 on the largest ships; holds end far below that.
FIRST_DECK_TIER = 70
_BAYS_PER_HATCH = 4


class Cell(NamedTuple):
    """A place in the ship, written BBBRRTT."""

    bay: int
    row: int
    tier: int

    @classmethod
    def parse(cls, text: str) -> "Cell":
        """Read BBBRRTT, with or without the leading zeros that spreadsheets strip."""
        if not (text.isascii() and text.isdigit() and 5 <= len(text) <= 7):
            raise InputError(
                message("'{text}' is not a ship cell (BBBRRTT: bay, row, tier)", text=text)
            )
        return cls(int(text[:-4]), int(text[-4:-2]), int(text[-2:]))

    @property
    def on_deck(self) -> bool:
        return self.tier >= FIRST_DECK_TIER

    @property
    def beneath(self) -> "Cell":
        """One tier down in the same bay. `ShipStacks` also knows containers of the other length."""
        return Cell(self.bay, self.row, self.tier - 2)

    def __str__(self) -> str:
        return f"{self.bay:03d}{self.row:02d}{self.tier:02d}"


def overlapping_bays(bay: int) -> tuple[int, int, int]:
    """The bay itself, and those whose containers can stand on or under its own."""
    return bay, bay - 1, bay + 1


def port_to_starboard(row: int) -> int:
    """A sort key for rows: even ones lie to port and odd ones to starboard, from the middle."""
    return row if row % 2 else -row


class ShipStacks:
    """What stands on what among the given cells, a 40-foot container on two 20s included."""

    def __init__(self, cells: Iterable[Cell]) -> None:
        self._columns: dict[tuple[int, int], list[Cell]] = defaultdict(list)
        for cell in cells:
            self._columns[cell.bay, cell.row].append(cell)

    def above(self, cell: Cell) -> list[Cell]:
        """All cells over this one, those on deck over a cell in the hold included."""
        return [other for other in self._stack(cell) if other.tier > cell.tier]

    def supports(self, cell: Cell) -> list[Cell]:
        """The cells that this one stands on directly: two for a 40-foot container on two 20s."""
        return [other for other in self._stack(cell) if other.tier == cell.beneath.tier]

    def _stack(self, cell: Cell) -> list[Cell]:
        columns = (self._columns.get((bay, cell.row), ()) for bay in overlapping_bays(cell.bay))
        return [other for column in columns for other in column]


class Hatches:
    """The hatch of each bay in use. A hatch is a 40-foot bay with its two 20-foot bays.

    Positions rise from the bow and count unused hatches too, so the difference of two is the
    number of hatches that a crane travels. With 40-foot bays 02, 06, 10 it is `bay // 4`.
    `bays` maps each position in use to its bays, bow first.
    """

    def __init__(self, bays: Iterable[int]) -> None:
        in_use = set(bays)
        self._positions: dict[int, int] = {}
        self.bays: dict[int, list[int]] = {}
        position, last = 0, None
        for bay, centre in _forty_foot_bays(in_use).items():
            if last is None:
                position = centre // _BAYS_PER_HATCH
            # Two 40-foot bays that share a 20-foot bay cannot be worked apart.
            elif not (centre - last == 2 and {last, centre} <= in_use):
                position += (centre - last + 2) // _BAYS_PER_HATCH
            self._positions[bay], last = position, centre
            self.bays.setdefault(position, []).append(bay)

    def position(self, bay: int) -> int:
        return self._positions[bay]


def _forty_foot_bays(bays: Collection[int]) -> dict[int, int]:
    """For each bay, bow first, the 40-foot bay that spans it.

    Files do not say which 20-foot bays pair up, so they follow the nearest 40-foot bay in use.
    With none in use they pair as 01+03, or as 03+05 if that makes fewer hatches.
    """

    def paired_like(forty: int, bay: int) -> int:
        return bay + 1 if (bay + 1 - forty) % _BAYS_PER_HATCH == 0 else bay - 1

    forties = sorted(bay for bay in bays if bay % 2 == 0) or [
        min((2, 4), key=lambda forty: len({paired_like(forty, bay) for bay in bays}))
    ]
    return {
        bay: paired_like(min(forties, key=lambda f: abs(f - bay)), bay) if bay % 2 else bay
        for bay in sorted(bays)
    }
