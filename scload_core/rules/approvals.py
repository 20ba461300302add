"""The cells that the ship must approve, because they get other cargo than the line planned."""

from collections.abc import Iterator
from dataclasses import dataclass

from scload_core.message import Message, message
from scload_core.model import Cargo, Cell, Move, Problem
from scload_core.rules.eligibility import (
    imdg_classes,
    sticks_out_further,
    why_other_group,
    why_wrong_cargo,
)
from scload_core.rules.manifest import special_kinds
from scload_core.rules.wording import about_move, special_marks


@dataclass(frozen=True)
class Approval:
    """Special cargo in a cell that the line did not plan for just that cargo."""

    move: Move
    reason: Message

    @property
    def cell(self) -> Cell | None:
        return self.move.cell

    @property
    def text(self) -> Message:
        return about_move(self.move, self.reason)


def why_approve(asked: Cargo, carried: Cargo) -> Message | None:
    if not (asked.is_special or carried.is_special):
        return None
    marks = special_marks(carried)
    if special_kinds(carried) - special_kinds(asked):
        return message("{marks}, for which the line did not plan this cell", marks=marks)
    if special_kinds(asked) - special_kinds(carried):
        return message(
            "the cell is planned for {marks}, which the yard list does not mark",
            marks=special_marks(asked),
        )
    unmeasured = (
        asked.oversize and carried.oversize and any(asked.oversize) != any(carried.oversize)
    )
    if (
        imdg_classes(asked) != imdg_classes(carried)
        or unmeasured
        or sticks_out_further(asked, carried)
    ):
        return message(
            "{marks}, where the line planned {planned}", marks=marks, planned=special_marks(asked)
        )
    return None


def misloaded(problem: Problem) -> Iterator[Approval]:
    """Done moves whose driver took a container that the cell does not ask for."""
    for move in problem.done:
        if (box := move.container) is None:
            continue
        order = problem.schedule.by_name[move.crane].orders[move.number - 1]
        if reason := why_other_group(problem, order, box) or why_wrong_cargo(problem, order, box):
            yield Approval(move, reason)
