"""Keep what a cell said of its container when the cell leaves the work schedule."""

from dataclasses import replace

from scload_core.model import Container, Problem, Yard
from scload_core.rules.manifest import completed_cargo


def keep_named_cargo(problem: Problem) -> Problem:
    """Give each container, in the yard or loaded, the details of the left-out cell that names it.

    Otherwise a container that only its cell marks as dangerous would pass for ordinary cargo.
    """
    loads = (move.load for move in problem.left_out if move.load)
    told = {load.container: load.cargo for load in loads if load.container}
    if not (told and problem.cargo_rules.enforced):
        return problem

    def completed(box: Container) -> Container:
        if box.number not in told:
            return box
        return replace(box, cargo=completed_cargo(box.cargo, told[box.number]))

    yard = Yard(problem.yard.counts, tuple(map(completed, problem.yard.containers)))
    done = tuple(
        replace(move, container=completed(move.container))
        if move.container and move.container.number in told
        else move
        for move in problem.done
    )
    return replace(problem, yard=yard, done=done)
