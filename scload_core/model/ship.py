"""How a ship's cells lie: odd bays hold 20-foot containers, and an even bay spans two of them."""

from scload_core.model import Cell

# Tiers on deck are numbered from 82, or from 72 on the largest ships; holds end far below that.
FIRST_DECK_TIER = 70


def overlapping_bays(bay: int) -> tuple[int, int, int]:
    """The bay itself, and those whose containers can stand on or under its own."""
    return bay, bay - 1, bay + 1


def on_deck(cell: Cell) -> bool:
    return cell.tier >= FIRST_DECK_TIER
