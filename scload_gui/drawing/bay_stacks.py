"""What stands in one bay, and what the plan does with it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from PySide6.QtCore import QCoreApplication

from scload_core.editing import bay_size
from scload_core.model import Cargo, Container, Move, Problem, YardBay
from scload_core.reports import Clock, cargo_words
from scload_core.result import Result
from scload_core.rules import cargo_of
from scload_gui.base import wording
from scload_gui.drawing.group_keys import GroupKey, group_keys


@dataclass(frozen=True)
class BayStacks:
    """What to show. `picks` holds each container's pick order in the bay, from 1, and its move.

    `cargo` is by container number, and includes what only the ship's cells say of it.
    """

    containers: tuple[Container, ...] = ()
    cargo: Mapping[str, Cargo] = field(default_factory=dict)
    rows: range = range(0)
    keys: Mapping[str, GroupKey] = field(default_factory=dict)
    held: frozenset[str] = frozenset()
    picks: Mapping[str, tuple[int, Move]] = field(default_factory=dict)
    blockers: frozenset[str] = frozenset()
    clock: Clock = field(default_factory=Clock)

    def describe(self, box: Container) -> str:
        group = box.group or QCoreApplication.translate("Stacks", "not for this ship")
        facts = [box.slot, group, "" if box.weight_kg is None else wording.tonnes(box.weight_kg)]
        lines = [box.number, ", ".join(filter(None, facts))]
        lines += map(wording.translated, cargo_words(self.cargo[box.number]))
        if box.number in self.picks:
            turn, move = self.picks[box.number]
            text = QCoreApplication.translate(
                "Stacks", "Pick {turn}: {crane} move {move} at {time}"
            )
            time = self.clock.time(move.start_s)
            lines.append(text.format(turn=turn, crane=move.crane, move=move.number, time=time))
            if move.pooled_machine:
                lines[-1] += f" ({move.machine})"
        if box.number in self.blockers:
            lines.append(QCoreApplication.translate("Stacks", "In the way: is lifted off first"))
        if box.number in self.held:
            lines.append(QCoreApplication.translate("Stacks", "On hold"))
        return "\n".join(lines)


def moves_in(result: Result | None, bay: YardBay) -> list[Move]:
    """The plan's moves in the bay, in order of time."""
    moves = result.evaluation.moves if result else ()
    return sorted((move for move in moves if move.bay == bay), key=lambda move: move.start_s)


def bay_stacks(problem: Problem, result: Result | None, bay: YardBay) -> BayStacks:
    """The bay as it stands in the problem, with the picks that the plan has yet to make there."""
    in_block = [box for box in problem.yard.containers if box.bay.block == bay.block]
    containers = tuple(box for box in in_block if box.bay == bay)
    standing = {box.number for box in containers}
    moves = [move for move in moves_in(result, bay) if move.pick.container in standing]
    return BayStacks(
        containers=containers,
        cargo={box.number: cargo_of(problem, box) for box in containers},
        rows=bay_size(in_block, bay.block)[0],
        keys=group_keys(problem),
        held=problem.restrictions.held & standing,
        picks={move.pick.container: (turn, move) for turn, move in enumerate(moves, start=1)},
        blockers=frozenset(number for move in moves for number in move.blockers),
    )
