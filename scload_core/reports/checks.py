"""What a planner must check before the plan goes out, and what scload has not checked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property

from scload_core.message import message
from scload_core.model import Cargo, Cell, Move, StackLimits
from scload_core.reports.clock_times import Clock
from scload_core.reports.slots import load_of
from scload_core.reports.wording import tonnes
from scload_core.result import Result
from scload_core.rules.crane_clashes import CraneWarning, TooEarly, crane_warnings
from scload_core.rules.findings import CargoFindings, cargo_findings
from scload_core.rules.inversions import stands_on
from scload_core.rules.manifest import manifest
from scload_core.rules.weights import ANY_WEIGHT, loaded_weights, weight_window
from scload_core.rules.wording import over_gap


class Concern(Enum):
    """The value is the sign in a bay plan. The most serious come first."""

    APPROVAL = "?"
    OVER_LIMIT = "!"
    TOO_EARLY = "↓"
    EXCEPTION = "≠"
    INVERSION = "▲"

    @property
    def label(self) -> str:
        return {
            Concern.APPROVAL: message("Needs the ship's approval"),
            Concern.OVER_LIMIT: message("Stack over its limit"),
            Concern.TOO_EARLY: message("Loaded too early"),
            Concern.EXCEPTION: message("Weight exception"),
            Concern.INVERSION: message("Heavy over light"),
        }[self]


@dataclass(frozen=True)
class Finding:
    """Something to check in one cell. A stack's finding is on its top cell."""

    concern: Concern
    cell: Cell
    text: str


@dataclass(frozen=True)
class Checks:
    """The cargo rules' findings and the cranes' warnings for one plan."""

    result: Result = field(repr=False)
    clock: Clock = field(default_factory=Clock)

    @cached_property
    def cargo(self) -> CargoFindings:
        return cargo_findings(self.result.problem, self.result.evaluation.moves)

    @cached_property
    def cranes(self) -> list[CraneWarning]:
        return crane_warnings(self.result.problem, moves_by_crane(self.result))

    @cached_property
    def findings(self) -> list[Finding]:
        """Cell by cell, the most serious kind first."""
        return list(self._findings())

    @property
    def cautions(self) -> list[str]:
        """A sentence for each kind of thing to check, and for each caveat."""
        cargo = self.cargo
        lines: list[str] = [message("{text}.", text=heading) for heading, _ in cargo.shortfall()]
        if count := len(cargo.approvals):
            lines.append(
                message("Cells that need the ship's approval: {count}.", count=f"{count:,}")
            )
        lines += cargo.caveats
        if count := sum(overload.sum.is_stack for overload in cargo.overloads):
            lines.append(message("Stacks over their limit: {count}.", count=f"{count:,}"))
        lines += [message("{text}.", text=o.text) for o in cargo.overloads if not o.sum.is_stack]
        if count := len(cargo.weights):
            text = message(
                "Containers too heavy or too light for their cell: {count}.", count=f"{count:,}"
            )
            lines.append(text)
        return [*lines, *map(self.clock.warning, self.cranes)]

    @cached_property
    def scope(self) -> list[str]:
        """What was checked and what was not, lest no findings be taken for all being well."""
        problem = self.result.problem
        known, moves = manifest(problem), self.result.evaluation.moves
        loads = [load_of(problem, move) for move in moves]
        weighed = any(move.container and move.container.weight_kg is not None for move in moves)
        windows = any(weight_window(problem.cargo_rules, load) != ANY_WEIGHT for load in loads)
        limited = problem.vessel.stack_limits != StackLimits()
        detailed = known.applies and any(load and _says_kind(load.cargo) for load in loads)
        checked = {
            message("the order of loading"): True,
            message("heavy over light"): weighed,
            message("the kind of cargo in each cell"): detailed,
            message("the line's weights"): known.has_weights and windows,
            message("stack limits"): known.has_weights and limited,
            message("IMDG segregation, lashing and stability"): False,
        }
        done, left = ([name for name, was in checked.items() if was == x] for x in (True, False))
        return [message("Checked: {what}.", what=done), message("Not checked: {what}.", what=left)]

    def _findings(self) -> Iterator[Finding]:
        cargo = self.cargo
        yield from (Finding(Concern.APPROVAL, a.cell, a.text) for a in cargo.approvals if a.cell)
        for overload in cargo.overloads:
            if overload.sum.is_stack:
                top = max(overload.sum.shares, key=lambda cell: cell.tier)
                yield Finding(Concern.OVER_LIMIT, top, overload.text)
        for cell, gap in cargo.on_air:
            yield Finding(Concern.TOO_EARLY, cell, over_gap(cell, gap))
        for warning in self.cranes:
            for cell, other in warning.pairs if isinstance(warning, TooEarly) else ():
                text = message(
                    "{cell} must wait for {other}, but comes first", cell=cell, other=other
                )
                yield Finding(Concern.TOO_EARLY, cell, text)
        yield from (Finding(Concern.EXCEPTION, w.cell, w.text) for w in cargo.weights if w.cell)
        yield from self._inversions()

    def _inversions(self) -> Iterator[Finding]:
        evaluation, problem = self.result.evaluation, self.result.problem
        kg = loaded_weights(evaluation.moves)
        footings = stands_on(problem) if evaluation.inverted_cells else {}
        for cell in sorted(evaluation.inverted_cells):
            footing = footings[cell]
            under = tonnes(sum(kg.get(other, 0) for other in footing.cells) + footing.aboard_kg)
            text = message(
                "{cell} has {over} over {under}", cell=cell, over=tonnes(kg[cell]), under=under
            )
            yield Finding(Concern.INVERSION, cell, text)


def _says_kind(cargo: Cargo) -> bool:
    return cargo.is_special or cargo.empty is not None or cargo.live_reefer is not None


def moves_by_crane(result: Result) -> Mapping[str, tuple[Move, ...]]:
    return {route.crane: route.moves for route in result.evaluation.routes}
