"""Any run of edits keeps revisions apart, containers off the air, and every move accounted for."""

import random
from collections import Counter
from contextlib import suppress
from dataclasses import replace

import pytest

from scload_core import editing as e
from scload_core.errors import InputError
from scload_core.formats import open_project, save_project
from scload_core.model import Cell, Fleet, Settings, ShipStacks
from scload_core.project import Project
from scload_core.reports import amendment
from scload_core.rules import check
from scload_core.solve import solve
from scload_gui.base.document import Document
from tests.core.voyages import random_voyage


def call(seed):
    """Stacks of four, some topped by a 40, with weights planned for half of the calls."""
    problem, rng = random_voyage(seed), random.Random(seed)

    def varied(load):
        bay, row, tier = load.cell
        cell = Cell(bay + (tier == 8 and row % 2), row, tier)
        return replace(load, cell=cell, weight_kg=rng.randint(5, 28) * 1000 if seed % 2 else None)

    for crane in problem.schedule.cranes:
        steps = (replace(step, loads=tuple(map(varied, step.loads))) for step in crane.steps)
        problem = replace(problem, schedule=problem.schedule.with_crane(crane.with_steps(steps)))
    problem = replace(problem, fleet=Fleet().resized(3 * (seed % 3 == 0)))
    return e.plan_cranes(problem, 2) if seed % 4 == 0 else problem


class Shift:
    def __init__(self, seed, path):
        self.rng, self.path, self.document = random.Random(seed), path, Document()
        self.document.open(Project(problem=call(seed)))
        self.ordered = self.accounted_for()
        self.stacks = ShipStacks(load.cell for load in self.problem.schedule.loads)
        self.revisions = {}

    @property
    def project(self):
        return self.document.project

    @property
    def problem(self):
        return self.document.problem

    def change(self, problem):
        self.document.edit("", replace(self.project, problem=problem))

    def can_plan(self):
        self.change(e.restore_left_out(self.problem)[0])
        return not check(self.problem)

    def plan(self):
        if self.can_plan():
            result = solve(self.problem, Settings(engine="nearest"))
            self.document.edit("", e.with_plan(self.project, result))

    def repair(self):
        if self.can_plan():
            self.document.edit("", e.with_plan(self.project, e.repair_project(self.project)))

    def hold(self):
        numbers = self.rng.sample(sorted(self.problem.yard.by_number), 4)
        self.document.edit("", e.restrict(self.project, e.hold(self.problem.restrictions, numbers)))

    def release(self):
        held = sorted(self.problem.restrictions.held)
        numbers = self.rng.sample(held, self.rng.randint(0, len(held)))
        self.document.edit_problem("", restrictions=e.release(self.problem.restrictions, numbers))

    def leave_out(self):
        self.change(e.leave_out_impossible(self.problem)[0])
        assert not check(self.problem)

    def reorder(self):
        stop = self.rng.randrange(6)
        result = e.reorder_stops(self.project.result, self.crane(), stop, stop + 1)
        self.document.edit("", e.with_plan(self.project, result))

    def delete_step(self):
        crane = self.problem.schedule.by_name[self.crane()]
        if len(crane.steps) > 2:
            index = self.rng.randrange(len(crane.steps))
            self.change(e.close_stacks(e.delete_steps(self.problem, crane.name, [index])))

    def work(self):
        crane = self.crane()
        move = len(self.problem.done_by_crane[crane]) + 2
        self.document.edit("", e.mark_done(self.project, crane, move))

    def not_done(self):
        self.document.edit("", e.mark_not_done(self.project, self.crane(), self.rng.randint(1, 3)))

    def keep_and_restore(self):
        for plan in self.project.kept[-1:]:
            if e.can_restore(self.project, plan):
                self.document.edit("", e.use_plan(self.project, plan))
        self.document.edit("", e.keep_plan(self.project, self.project.result, "kept"))

    def print(self):
        self.document.note_handed_out(self.project.result)

    def undo(self):
        for _ in range(self.rng.randint(1, 3)):
            self.document.undo_stack.undo()
        if self.project.result is None:
            self.document.undo_stack.redo()

    def save_and_open(self):
        save_project(self.project, self.path)
        opened = open_project(self.path)
        assert (opened, opened.baseline) == (self.project, self.project.baseline)
        self.document.open(opened)

    def crane(self):
        return self.rng.choice(self.problem.schedule.cranes).name

    def accounted_for(self):
        orders = (order for crane in self.problem.schedule.cranes for order in crane.orders)
        moves = Counter((order.group, order.load.planned_cell) for order in orders)
        return moves + Counter((move.group, move.cell) for move in self.problem.left_out)

    def check(self):
        assert self.accounted_for() == self.ordered
        filled = {load.cell for load in self.problem.schedule.loads}
        assert all(filled.issuperset(self.stacks.supports(cell)) for cell in filled)
        if result := self.project.result:
            work = [(move.pick, move.cell) for move in result.evaluation.moves], result.plan
            known = self.revisions.setdefault(result.revision, (work, result.label))
            assert known == (work, result.label)
            amendment(self.project)


@pytest.mark.parametrize("seed", range(12))
def test_a_whole_shift(qapp, tmp_path, seed):
    shift = Shift(seed, tmp_path / "call.scload")
    shift.plan()
    often = [shift.hold, shift.release, shift.leave_out, shift.repair] * 3
    steps = [*often, shift.plan, shift.reorder, shift.delete_step, shift.work, shift.not_done]
    steps += [shift.keep_and_restore, shift.print, shift.undo, shift.undo, shift.save_and_open]
    for step in shift.rng.choices(steps, k=70):
        with suppress(InputError):  # an edit that is refused
            step()
        shift.check()
    assert len(shift.revisions) > 2
