"""Moves that the ship ordered, and that have been taken off the work schedule."""

from dataclasses import dataclass

from scload_core.message import Message, message
from scload_core.model.schedule import CellLoad
from scload_core.model.ship import Cell


@dataclass(frozen=True)
class LeftOut:
    """`move` is the number that it had. One that the planner `deleted` is never restored."""

    crane: str
    move: int
    group: str
    load: CellLoad | None = None
    deleted: bool = False

    @property
    def cell(self) -> Cell | None:
        """The cell that the line planned. Another container may have come down into it."""
        return self.load.planned_cell if self.load else None

    @property
    def name(self) -> Message:
        if self.load is None:
            return message("{left.crane} move {left.move} ({left.group})", left=self)
        what = self.group
        if self.load.container:  # a plan may have chosen another, and may load this one elsewhere
            what = message(
                "{group}, the line named {container}", group=what, container=self.load.container
            )
        return message(
            "{left.crane} move {left.move} ({what}, cell {left.cell})", left=self, what=what
        )

    def __str__(self) -> str:
        return str(self.name)
