"""Which move of an older plan is the same move as one of today's."""

from collections import defaultdict, deque
from collections.abc import Sequence
from difflib import SequenceMatcher

from scload_core.model import Cell

Identity = tuple[str, str, Cell | None]
"""A move's crane, its group and the cell that the line planned for it."""


def counterparts(old: Sequence[Identity], new: Sequence[Identity]) -> dict[int, int]:
    """For each new move that has one, the index of the old. Both lists come crane by crane.

    Moves are matched by cell. Those without are matched by their place in their crane's work, and
    then, as a step may have gone elsewhere, by group alone.
    """
    if old == new:
        return {index: index for index in range(len(new))}
    found: dict[int, int] = {}
    for crane in dict.fromkeys(crane for crane, _, cell in new if cell is None):
        before, after = (
            [i for i, (name, _, cell) in enumerate(moves) if name == crane and cell is None]
            for moves in (old, new)
        )
        matcher = SequenceMatcher(
            None, [old[i][1] for i in before], [new[i][1] for i in after], autojunk=False
        )
        for first, second, size in matcher.get_matching_blocks():
            found.update(zip(after[second : second + size], before[first:], strict=False))
    left: dict[tuple[str, Cell | None], deque[int]] = defaultdict(deque)
    for index in sorted(set(range(len(old))).difference(found.values())):
        left[old[index][1:]].append(index)
    for index, (_, group, cell) in enumerate(new):
        if index not in found and (same := left[group, cell]):
            found[index] = same.popleft()
    return found
