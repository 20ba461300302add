"""Keep pins on their moves when a change to the work schedule renumbers those."""

from collections.abc import Callable
from dataclasses import replace
from itertools import groupby

from scload_core.model import PinnedStop, Restrictions

MoveKey = tuple[str, int]
"""A crane's name and a move number."""


def renumber_pins(
    restrictions: Restrictions, new_key: Callable[[MoveKey], MoveKey | None]
) -> Restrictions:
    """`new_key` says where a move has gone; None drops its pin. A pinned stop may be split."""
    stops = []
    for pin in restrictions.pinned_stops:
        moves = filter(None, (new_key((pin.crane, move)) for move in pin.moves))
        # Within a run of consecutive moves, the move number minus the list index is constant.
        for _, run in groupby(enumerate(moves), key=lambda m: (m[1][0], m[1][1] - m[0])):
            keys = [key for _, key in run]
            stops.append(PinnedStop(*keys[0], len(keys), pin.bay))
    containers = (
        replace(pin, crane=key[0], move=key[1])
        for pin in restrictions.pinned_containers
        if (key := new_key((pin.crane, pin.move)))
    )
    return replace(restrictions, pinned_stops=tuple(stops), pinned_containers=tuple(containers))
