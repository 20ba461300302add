"""Close and reopen bays and blocks."""

from dataclasses import replace

from scload_core.model import Block, Restrictions, YardBay


def close_bay(restrictions: Restrictions, bay: YardBay) -> Restrictions:
    return replace(restrictions, closed_bays=restrictions.closed_bays | {bay})


def close_block(restrictions: Restrictions, block: Block) -> Restrictions:
    return replace(restrictions, closed_blocks=restrictions.closed_blocks | {block.name})


def reopen_bay(restrictions: Restrictions, block: Block, bay: int) -> Restrictions:
    """Reopen one bay. If its whole block was closed, the other bays stay closed."""
    closed = restrictions.closed_bays
    if block.name in restrictions.closed_blocks:
        closed |= {YardBay(block.name, number) for number in range(1, block.bays + 1)}
    return replace(
        restrictions,
        closed_bays=closed - {YardBay(block.name, bay)},
        closed_blocks=restrictions.closed_blocks - {block.name},
    )


def reopen_block(restrictions: Restrictions, block: Block) -> Restrictions:
    """Reopen the block and every bay in it."""
    return replace(
        restrictions,
        closed_bays=frozenset(bay for bay in restrictions.closed_bays if bay.block != block.name),
        closed_blocks=restrictions.closed_blocks - {block.name},
    )
