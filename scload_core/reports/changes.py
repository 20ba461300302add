"""What the plan in use changes against the one that the drivers hold, or else the one before."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from scload_core.editing.revisions import edition_of
from scload_core.engines.repair import counterparts
from scload_core.message import Message, message
from scload_core.model import Edition, Instruction
from scload_core.project import Project
from scload_core.result import Result
from scload_core.rules.findings import cargo_findings


class Change(NamedTuple):
    """One move. `old` is None if it is new, and `new` if it is no longer made.

    `after` is the move that its machine now makes just before it. `in_the_way` are containers
    that stay in the yard, such as held ones, and must now be lifted off first. `to_approve`
    marks special cargo in a cell that the ship has yet to approve for it.
    """

    old: Instruction | None
    new: Instruction | None
    reordered: bool = False
    after: Instruction | None = None
    in_the_way: tuple[str, ...] = ()
    to_approve: bool = False

    @property
    def move(self) -> Instruction:
        move = self.new or self.old
        assert move
        return move

    @property
    def what(self) -> Message:
        old, new = self.old, self.new
        if new is None:
            return message("Cancelled: do not load")
        parts = self._differences(old, new) if old else [message("New move")]
        if self.to_approve:
            parts.append(message("needs the ship's approval"))
        return message("{parts}", parts=parts).capitalised()

    def _differences(self, old: Instruction, new: Instruction) -> list[Message]:
        parts = []
        if old.container != new.container:
            parts.append(message("instead of {old}", old=old.container or old.slot))
        elif old.slot != new.slot and not _only_set_aside(old, new):
            parts.append(message("no longer from {old}", old=old.slot))
        if old.cell != new.cell:
            parts.append(message("no longer to cell {old}", old=old.cell))
        if old.crane != new.crane:
            parts.append(message("taken over from {old}", old=old.crane))
        elif old.machine != new.machine:
            parts.append(message("taken over from {old}", old=old.machine))
        if self.reordered:
            parts.append(message("in another order"))
        if self.in_the_way and not parts:
            parts.append(message("now under {containers}", containers=list(self.in_the_way)))
        return parts

    @property
    def text(self) -> str:
        move = self.move
        machine = "" if move.machine == move.crane else f" ({move.machine})"
        way = f"from {move.slot} to {move.cell}" if move.cell else f"from {move.slot}"
        what = f"{move.container or move.group} {way}. {self.what}"
        return f"{move.crane} move {move.number}{machine}: {what}"


@dataclass(frozen=True)
class Amendment:
    """The changes to open moves, crane by crane. New times or numbers alone are none."""

    old: Edition
    label: str
    changes: tuple[Change, ...]
    open_moves: int
    renumbered: bool

    @property
    def summary(self) -> Message:
        values = {"new": self.label, "old": self.old.label, "count": len(self.changes)}
        if not self.changes:
            return message("Revision {new} changes no open move of revision {old}.", **values)
        if self.old.handed_out:
            return message(
                "Revision {new} against revision {old}, which the drivers hold. "
                "Moves changed: {count:,}.",
                **values,
            )
        return message("Revision {new} against revision {old}. Moves changed: {count:,}.", **values)


def can_amend(project: Project) -> bool:
    return _earlier(project) is not None


def amendment(project: Project) -> Amendment | None:
    """None if there is no other revision to compare with."""
    old = _earlier(project)
    return compare(old, project.result) if old and project.result else None


def _earlier(project: Project) -> Edition | None:
    """Once this plan is handed out, its amendment can still be printed again."""
    result, known = project.result, (project.baseline, project.amended)
    return next((old for old in known if old and result and old.label != result.label), None)


def compare(old: Edition, result: Result) -> Amendment:
    before, now = old.moves, edition_of(result).moves
    same = counterparts(*([(m.crane, m.group, m.planned_cell) for m in x] for x in (before, now)))
    done = result.problem.done_by_crane
    is_open = [index for index, move in enumerate(now) if move.number > len(done[move.crane])]
    by_machine, by_crane = defaultdict(list), defaultdict(list)
    for index in sorted(is_open, key=lambda index: now[index].start_s):
        by_machine[now[index].machine].append(index)
    for index in is_open:
        by_crane[now[index].crane].append(index)
    reordered, after = set[int](), dict[int, Instruction]()
    for machine, own in by_machine.items():
        kept = [i for i in own if i in same and before[same[i]].machine == machine]
        reordered |= _out_of_order(kept, [before[same[i]].start_s for i in kept])
        after.update(zip(own[1:], (now[i] for i in own), strict=False))
    for crane, own in by_crane.items():
        kept = [i for i in own if i in same and before[same[i]].crane == crane]
        reordered |= _out_of_order(kept, [before[same[i]].number for i in kept])
    taken, pairs = {move.container for move in now}, []
    approvals = cargo_findings(result.problem, result.evaluation.moves).approvals
    unapproved = {approval.move.pick.container for approval in approvals}
    stowed = {(move.container, move.cell) for move in before}
    for index in is_open:
        was, new = before[same[index]] if index in same else None, now[index]
        over = tuple(n for n in new.blockers if was and n not in was.blockers and n not in taken)
        ask = new.container in unapproved and (new.container, new.cell) not in stowed
        pairs.append(Change(was, new, index in reordered, after.get(index), over, ask))
    changes = [change for change in pairs if change.what]
    changes += [Change(before[i], None) for i in set(range(len(before))) - set(same.values())]
    changes.sort(key=lambda change: (change.move.crane, change.move.number, bool(change.new)))
    renumbered = any(change.old and change.old.number != change.move.number for change in pairs)
    return Amendment(old, result.label, tuple(changes), len(is_open), renumbered)


def _only_set_aside(old: Instruction, new: Instruction) -> bool:
    """Its driver lifted it off for a done move, as the old sheet foresaw."""
    return bool(new.container) and old.slot.startswith(f"{new.slot}-")


def _out_of_order(items: Sequence[int], ranks: Sequence[float]) -> set[int]:
    """The fewest items without which the ranks rise: all but a longest increasing subsequence."""
    ends: list[int] = []
    previous = []
    for index, rank in enumerate(ranks):
        length = bisect_left(ends, rank, key=ranks.__getitem__)
        previous.append(ends[length - 1] if length else -1)
        ends[length : length + 1] = [index]
    moved, index = set(items), ends[-1] if ends else -1
    while index >= 0:
        moved.remove(items[index])
        index = previous[index]
    return moved
