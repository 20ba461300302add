"""A plausible layout for a yard that came without one."""

import math
from dataclasses import replace
from statistics import median_high

from scload_core.formats.text import natural_order
from scload_core.model import Block, Layout, Problem, Yard

_TWENTY_FOOT_SLOT_M = 6.5
_AISLE_TO_AISLE_M = 35.0
_ROAD_M = 30.0
_BLOCKS_IN_ONE_COLUMN = 8


def guess_layout(problem: Problem) -> Layout:
    """Parallel blocks in the order of their names, in columns that make the yard about square."""
    blocks = _blocks(_bays_used(problem), _pitch(problem.yard), top=0.0)
    return Layout(blocks, problem.layout.distances, guessed=bool(blocks))


def extend_layout(problem: Problem) -> Layout:
    """The problem's layout, with its blocks where they are, grown to hold all bays in use."""
    layout, used = problem.layout, _bays_used(problem)
    kept = tuple(replace(b, bays=max(b.bays, used.pop(b.name, 0))) for b in layout.blocks)
    top = max(block.y for block in kept) + _AISLE_TO_AISLE_M
    return replace(layout, blocks=kept + _blocks(used, _pitch(problem.yard), top))


def _bays_used(problem: Problem) -> dict[str, int]:
    """The highest bay of each block that anything refers to."""
    bays = {*problem.yard.bays, *(move.bay for move in problem.done)}
    bays.update(bay for c in problem.schedule.cranes for bay in (c.start, c.finish) if bay)
    bays.update(bay for pair in problem.layout.distances for bay in pair)
    return {bay.block: max(bay.bay, 1) for bay in sorted(bays)}


def _pitch(yard: Yard) -> float:
    """Half a slot a bay where odd bays hold 20-foot containers and even bays 40-foot ones."""
    fits = [(box.size == "20") == (box.bay.bay % 2 == 1) for box in yard.containers if box.size]
    halved = len(fits) >= 5 and sum(fits) >= 0.9 * len(fits)
    return _TWENTY_FOOT_SLOT_M / 2 if halved else _TWENTY_FOOT_SLOT_M


def _blocks(used: dict[str, int], pitch: float, top: float) -> tuple[Block, ...]:
    if not used:
        return ()
    # One ship's containers seldom reach a block's end, so short blocks get the usual length.
    usual = median_high(used.values())
    width = (max(used.values()) + 1) * pitch + _ROAD_M
    square = math.ceil(math.sqrt(len(used) * width / _AISLE_TO_AISLE_M))
    columns = math.ceil(len(used) / max(square, _BLOCKS_IN_ONE_COLUMN))
    per_column = math.ceil(len(used) / columns)
    return tuple(
        Block(
            name,
            x=index // per_column * width,
            y=top + index % per_column * _AISLE_TO_AISLE_M,
            bays=max(used[name], usual),
            bay_pitch=pitch,
        )
        for index, name in enumerate(sorted(sorted(used), key=natural_order))
    )
