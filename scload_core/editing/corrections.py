"""Correct the record of done work."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from scload_core.editing.progress import with_done, yard_without
from scload_core.engines import yardstick_plan
from scload_core.errors import InputError, InvalidPlanError
from scload_core.evaluation import evaluate
from scload_core.evaluation.stacks import Stacks
from scload_core.message import Message, message
from scload_core.model import SET_ASIDE, Container, Move, Problem, Yard
from scload_core.project import Project
from scload_core.rules import check, is_still_ordered, weight_window
from scload_core.rules.eligibility import why_ineligible
from scload_core.rules.gaps import CellSet


def mark_not_done(project: Project, crane: str, move: int) -> Project:
    """Open a crane's done moves again from number `move` on. Their containers are back in the yard.

    A current plan stays current if it still keeps the rules.
    """
    problem, result = project.problem, project.result
    undone = [made for made in problem.done if made.crane == crane and made.number >= move]
    if not undone:
        return project
    done = tuple(made for made in problem.done if made.crane != crane or made.number < move)
    loaded = CellSet(made.cell for made in done if made.cell and made.crane != crane)
    for made in undone:
        if made.cell and (above := loaded.above(made.cell)):
            text = message(
                "Cell {above} is done and stands on {cell}. Mark that as not done first",
                above=above[0],
                cell=made.cell,
            )
            raise InputError(text)
    problem = replace(problem, done=done, yard=_yard_with(problem.yard, undone, done))
    if result and not project.out_of_date and not check(problem):
        try:
            evaluate(problem, result.plan)
        except InvalidPlanError:
            return replace(project, problem=problem)
        # What was proved held only with those moves fixed.
        result = replace(result, problem=problem, nearest=yardstick_plan(problem))
        result = replace(result, lower_bound_m=None, optimal=False, least_machine_time=False)
    return replace(project, problem=problem, result=result)


def took_other_container(
    project: Project, crane: str, move: int, number: str
) -> tuple[Project, Message | None]:
    """Record that a done move, or the crane's next, loaded this container. The plan needs repair.

    It is a fact, so a rule that it breaks only comes back as a warning. If another done move is on
    record with the container, the two have changed places.
    """
    problem = _with_move_done(project, crane, move)
    made = problem.done_by_crane[crane][move - 1]
    other = next((done for done in problem.done if done.pick.container == number), None)
    if other is made:
        raise InputError(message("{container} is this move's own container", container=number))
    if other and other.container:
        yard, box = problem.yard, other.container
        changed = {made: _loading(made, other), other: _loading(other, made)}
    elif number in problem.yard.by_number:
        yard = _yard_with(problem.yard, [made], [m for m in problem.done if m is not made])
        box = yard.by_number[number]
        blockers = Stacks(yard.containers).above(box)
        yard = yard_without(yard, [box])
        changed = {made: replace(made, container=box, bay=box.bay, blockers=blockers)}
    else:
        raise InputError(message("The yard has no container {container}", container=number))
    corrected = replace(problem, yard=yard, done=tuple(changed.get(m, m) for m in problem.done))
    return replace(project, problem=corrected), _broken_rule(problem, made, box)


def _with_move_done(project: Project, crane: str, move: int) -> Problem:
    """Unlike `mark_done`, this takes a move whose planned container has since been held."""
    problem, result = project.problem, project.result
    done = problem.done_by_crane.get(crane, ())
    if 1 <= move <= len(done):
        return problem
    if result and move == len(done) + 1 and crane in result.problem.schedule.by_name:
        for planned in result.evaluation.route(crane).moves[move - 1 : move]:
            if is_still_ordered(problem, planned):
                box = problem.yard.by_number.get(planned.pick.container)
                blockers = Stacks(problem.yard.containers).above(box) if box else ()
                return with_done(problem, [replace(planned, container=box, blockers=blockers)])
    raise InputError(message("Mark the moves before this one as done first"))


def _loading(move: Move, source: Move) -> Move:
    return replace(move, container=source.container, bay=source.bay, blockers=source.blockers)


def _broken_rule(problem: Problem, move: Move, box: Container) -> Message | None:
    order = problem.schedule.by_name[move.crane].orders[move.number - 1]
    if reason := why_ineligible(problem, order, box):
        return reason
    if box.weight_kg and weight_window(problem.cargo_rules, order.load).off_kg(box.weight_kg):
        return message("its weight is outside the cell's limits")
    return None


def _yard_with(yard: Yard, undone: Sequence[Move], done: Sequence[Move]) -> Yard:
    """The yard as if these picks had not been made.

    A stack is built up again unless done work or a fresh yard list has changed it since. Its
    containers then stay set aside.
    """
    if not (yard.containers or any(move.container for move in undone)):
        return Yard.from_stock(Counter(yard.stock) + Counter((m.bay, m.group) for m in undone))
    boxes = dict(yard.by_number)
    slots = {(box.bay, box.row, box.tier) for box in yard.containers}
    dug = [move.container for move in done if move.container and move.container.tier != SET_ASIDE]
    for move in sorted(undone, key=lambda move: move.start_s, reverse=True):
        if (box := move.container) is None:
            continue
        boxes[box.number] = replace(box, tier=SET_ASIDE)
        stack = box.bay, box.row
        if box.tier == SET_ASIDE or any((b.bay, b.row) == stack and b.tier < box.tier for b in dug):
            continue
        tier = box.tier
        for number in (box.number, *reversed(move.blockers)):
            own = boxes.get(number)
            if own and (own.bay, own.tier) == (box.bay, SET_ASIDE) and (*stack, tier) not in slots:
                boxes[number] = replace(own, row=box.row, tier=tier)
                slots.add((*stack, tier))
                tier += 1
    return Yard(containers=tuple(boxes.values()))
