"""What a valid plan must own up to: weight exceptions, and cells that the ship must approve."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from scload_core.message import Message, message
from scload_core.model import NO_DETAILS, Cell, LeftOut, Move, Problem
from scload_core.rules.approvals import Approval, misloaded, why_approve
from scload_core.rules.gaps import cells_on_air
from scload_core.rules.manifest import manifest
from scload_core.rules.matching.graph import cargo_binds
from scload_core.rules.weights import (
    ANY_WEIGHT,
    WeightSum,
    limited_stacks,
    loaded_weights,
    needs_weight,
    weight_sums,
    weight_window,
)
from scload_core.rules.wording import about_move, over_gap, segregation_disclaimer, some_of


@dataclass(frozen=True)
class WeightException:
    """A container outside its cell's window by `off_kg`, which is 0 if its weight is unknown."""

    move: Move
    low_kg: int
    high_kg: int
    off_kg: int

    @property
    def cell(self) -> Cell | None:
        return self.move.cell

    @property
    def text(self) -> Message:
        box = self.move.container
        assert box
        kg = box.weight_kg
        if kg is None:
            what = message("its weight is not known")
        elif kg > self.high_kg:
            what = message(
                "{kg:,} kg is {off:,} kg over the {most:,} kg that the cell may take",
                kg=kg,
                off=self.off_kg,
                most=self.high_kg,
            )
        else:
            what = message(
                "{kg:,} kg is {off:,} kg under the {least:,} kg that the cell needs",
                kg=kg,
                off=self.off_kg,
                least=self.low_kg,
            )
        return about_move(self.move, what)


@dataclass(frozen=True)
class Overload:
    """A stack, or the deck, that weighs more than it may."""

    sum: WeightSum
    weight_kg: float

    @property
    def text(self) -> Message:
        return message(
            "{name} weighs {kg:,.0f} kg, which is {off:,.0f} kg over the {most:,.0f} kg allowed",
            name=self.sum.name,
            kg=self.weight_kg,
            off=self.weight_kg - self.sum.cap_kg,
            most=self.sum.cap_kg,
        ).capitalised()


@dataclass(frozen=True)
class CargoFindings:
    """`caveats` say what was not checked. False if there is nothing at all to say.

    `on_air` pairs a cell with the empty one beneath it, and `lowered` with the one planned for it.
    """

    weights: tuple[WeightException, ...] = ()
    overloads: tuple[Overload, ...] = ()
    approvals: tuple[Approval, ...] = ()
    caveats: tuple[Message, ...] = ()
    left_out: tuple[LeftOut, ...] = ()
    on_air: tuple[tuple[Cell, Cell], ...] = ()
    lowered: tuple[tuple[Cell, Cell], ...] = ()

    def __bool__(self) -> bool:
        return bool(self.exceptions or self.approvals or self.caveats or self.shortfall())

    @property
    def exceptions(self) -> tuple[WeightException | Overload, ...]:
        return (*self.overloads, *self.weights)

    def sections(self) -> list[tuple[Message, list[Message]]]:
        """Each list that is not empty, under a heading that counts it."""
        approvals = message("Cells that need the ship's approval: {n}", n=len(self.approvals))
        exceptions = message("Weight exceptions: {n}", n=len(self.exceptions))
        both = (
            *self.shortfall(),
            (approvals, [approval.text for approval in self.approvals]),
            (exceptions, [exception.text for exception in self.exceptions]),
        )
        return [section for section in both if section[1]]

    def shortfall(self) -> list[tuple[Message, list[Message]]]:
        """As `sections`, for what leaving moves out has done to the stowage."""
        on_air = [over_gap(cell, gap) for cell, gap in self.on_air]
        lowered = [
            message("{cell} takes what was planned for {planned}", cell=c, planned=p)
            for c, p in self.lowered
        ]
        lists = (
            (message("DO NOT LOAD: cells over an empty one: {n}", n=len(on_air)), on_air),
            (message("Moves left out: {n}", n=len(self.left_out)), [m.name for m in self.left_out]),
            (message("Containers stowed lower than planned: {n}", n=len(lowered)), lowered),
        )
        return [section for section in lists if section[1]]

    def lines(self) -> list[str]:
        lines: list[str] = []
        for heading, texts in self.sections():
            lines += [heading, *(f"  {text}" for text in texts)]
        return [*lines, *self.caveats]


def cargo_findings(problem: Problem, moves: Iterable[Move]) -> CargoFindings:
    """The findings on a plan's moves, those that are done included."""
    known, weights, approvals = manifest(problem), [], []
    # Without the rules, stack limits do not bind but are still reported.
    sums = weight_sums(problem) if problem.cargo_rules.enforced else tuple(limited_stacks(problem))
    all_aboard = known.applies and not problem.yard.containers
    moves, matters = list(moves), known.in_yard or all_aboard or cargo_binds(problem)
    for move in sorted(moves, key=lambda move: move.cell or ()) if matters else ():
        load = problem.schedule.by_name[move.crane].orders[move.number - 1].load
        if (box := move.container) is None:
            continue
        window = weight_window(problem.cargo_rules, load)
        off_kg = 0 if box.weight_kg is None else window.off_kg(box.weight_kg)
        if off_kg or (box.weight_kg is None and needs_weight(problem, load)):
            weights.append(WeightException(move, *window, off_kg))
        if reason := why_approve(load.cargo if load else NO_DETAILS, known.carried(box)):
            approvals.append(Approval(move, reason))
    loaded = loaded_weights(moves) if sums else {}
    totals = (Overload(total, total.weight_kg(loaded)) for total in sums)
    overloads = tuple(total for total in totals if total.weight_kg > total.sum.cap_kg)
    caveats = (*_caveats(problem, approvals), *_reefer_caveat(problem, moves))
    flagged = {approval.move for approval in approvals}
    approvals += [found for found in misloaded(problem) if found.move not in flagged]
    return CargoFindings(
        tuple(weights),
        overloads,
        tuple(approvals),
        caveats,
        left_out=tuple(sorted(problem.left_out, key=lambda move: (move.crane, move.move))),
        on_air=tuple(cells_on_air(problem).items()),
        lowered=tuple((x.cell, x.lowered_from) for x in problem.schedule.loads if x.lowered_from),
    )


def _caveats(problem: Problem, approvals: list[Approval]) -> Iterator[Message]:
    known, rules, loads = manifest(problem), problem.cargo_rules, problem.schedule.loads
    if approvals:
        yield segregation_disclaimer()
    if not loads:
        return
    if not rules.enforced:
        yield message(
            "This plan was made without the cargo rules: dangerous goods, reefers, empties and "
            "weights may be in the wrong cells."
        )
    elif not known.applies:
        if problem.yard.counts and any(x.cargo.is_special or x.weight_kg for x in loads):
            yield message("The yard has counts only, so cargo and weights are not checked.")
    elif not known.has_weights and any(weight_window(rules, x) != ANY_WEIGHT for x in loads):
        yield message("The yard list has no weights, so the line's weights are not checked.")


def _reefer_caveat(problem: Problem, moves: Sequence[Move]) -> Iterator[Message]:
    """Live reefers whose group has other containers too, in cells that may have no plug."""
    known = manifest(problem)
    live = [m for m in moves if m.container and known.carried(m.container).live_reefer]
    if not (known.applies and live):
        return
    boxes = (*problem.yard.containers, *(move.container for move in problem.done))
    mixed = {box.group for box in boxes if box and not known.carried(box).live_reefer}
    cells: list[str] = []
    for move in live:
        load = problem.schedule.by_name[move.crane].orders[move.number - 1].load
        if load and move.group in mixed and known.asked(load).live_reefer is None:
            as_planned = load.container == move.pick.container and not load.lowered_from
            cells += [] if as_planned else [str(load.cell)]
    if cells:
        yield message(
            "The cells do not say which are for live reefers. Check that these have a plug: "
            "{cells}.",
            cells=some_of(sorted(cells)),
        )
