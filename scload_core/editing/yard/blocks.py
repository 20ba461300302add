"""Add, change and remove blocks."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import count, pairwise

from scload_core.editing.yard.losses import bays_beyond, vacate
from scload_core.editing.yard.renaming import rename_block
from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import Block, Layout, Problem, YardBay

FIRST_BLOCK = Block("A1", 0.0, 0.0, 20, 6.5)
USUAL_SPACING_M = 40.0


def next_block(layout: Layout) -> Block:
    """A block like the last one, under all others, with the next free name."""
    if not layout.blocks:
        return FIRST_BLOCK
    last = layout.blocks[-1]
    digits = re.search(r"\d{0,6}$", last.name)
    number = digits.group() if digits else ""
    stem = last.name.removesuffix(number)
    names = (f"{stem}{n:0{len(number)}d}" for n in count(int(number or 1) + 1))
    rows = sorted({block.y for block in layout.blocks})
    spacing = max((b - a for a, b in pairwise(rows[-3:])), default=USUAL_SPACING_M)
    return replace(
        last, name=next(n for n in names if n not in layout.by_name), y=rows[-1] + spacing
    )


def add_block(problem: Problem, block: Block) -> Problem:
    _require_free(problem.layout.blocks, block)
    return _with_blocks(problem, (*problem.layout.blocks, block))


def change_block(
    problem: Problem, name: str, block: Block, move_to: YardBay | None = None
) -> Problem:
    """Rename, move or resize the named block. For the bays that it loses, see `vacate`."""
    old = problem.layout.by_name[name]
    _require_free((other for other in problem.layout.blocks if other is not old), block, old)
    problem = vacate(problem, bays_beyond(problem, name, block.bays), move_to)
    problem = rename_block(problem, name, block.name)
    return _with_blocks(
        problem, (block if b.name == block.name else b for b in problem.layout.blocks)
    )


def remove_block(problem: Problem, name: str, move_to: YardBay | None = None) -> Problem:
    """Remove the block. For what stands in it, see `vacate`."""
    problem = vacate(problem, bays_beyond(problem, name, 0), move_to)
    restrictions = problem.restrictions
    problem = replace(
        problem,
        restrictions=replace(restrictions, closed_blocks=restrictions.closed_blocks - {name}),
    )
    return _with_blocks(problem, (block for block in problem.layout.blocks if block.name != name))


def mark_arranged(problem: Problem) -> Problem:
    """Record that the planner has checked a guessed layout."""
    return replace(problem, layout=replace(problem.layout, guessed=False))


def off_layout(problem: Problem) -> list[YardBay]:
    """The bays that hold stock or a crane's position, but that the layout lacks."""
    ends = (bay for crane in problem.schedule.cranes for bay in (crane.start, crane.finish) if bay)
    return sorted(bay for bay in problem.yard.bays.union(ends) if not problem.layout.has(bay))


def extend_layout(problem: Problem) -> Problem:
    """Lengthen and add blocks until nothing lies off the layout. Added blocks make it guessed."""
    layout = problem.layout
    for name, bays in dict(off_layout(problem)).items():
        if name in layout.by_name:
            blocks = (
                replace(b, bays=max(bays, b.bays)) if b.name == name else b for b in layout.blocks
            )
            layout = replace(layout, blocks=tuple(blocks))
        else:
            model = next_block(layout)
            added = replace(model, name=name, bays=max(bays, model.bays))
            layout = replace(layout, blocks=(*layout.blocks, added), guessed=True)
    return replace(problem, layout=layout)


def _require_free(others: Iterable[Block], block: Block, old: Block | None = None) -> None:
    for other in others:
        if other.name == block.name:
            raise InputError(message("There is already a block {block}", block=block.name))
        if _overlaps(block, other) and not (old and _overlaps(old, other)):
            raise InputError(
                message(
                    "Block {block} would lie on block {other}", block=block.name, other=other.name
                )
            )


def _overlaps(one: Block, other: Block) -> bool:
    return (
        one.y == other.y
        and one.x_of(1) <= other.x_of(other.bays)
        and other.x_of(1) <= one.x_of(one.bays)
    )


def _with_blocks(problem: Problem, blocks: Iterable[Block]) -> Problem:
    return replace(problem, layout=replace(problem.layout, blocks=tuple(blocks)))
