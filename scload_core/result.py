"""A plan together with what it was made from and how good it is."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256
from threading import Lock
from typing import TYPE_CHECKING

from scload_core.evaluation import Evaluation, evaluate, finish_bound_s
from scload_core.message import Message, message
from scload_core.model import Instruction, Plan, Problem, Settings
from scload_core.model.settings import DEFAULT_ENGINE

_LETTERS = "0123456789ABCDEFGHJKMNPQRTUVWXY"  # without I, L, O, S and Z, which look like digits
_MAKING_YARDSTICK = Lock()  # so that a second thread waits for it, and does not make it again


@dataclass(frozen=True, kw_only=True)
class Result:
    """What `solve` returns. It keeps its own problem, so later edits cannot falsify it.

    `nearest` is the yardstick of every saving: the nearest-bay plan for the same problem, or the
    dispatcher's unless the fleet is the paper's. No plan for the problem drives less than
    `lower_bound_m`. `optimal` says that the plan is proved best for the objective, and
    `least_machine_time` that none needs less time for driving and set-ups. `name` and `revision`
    are the planner's labels. `engine` is the one that ran, or empty for the one in `settings`.
    A `repaired` plan is an older one mended, without a search.
    """

    problem: Problem = field(repr=False)
    plan: Plan = field(repr=False)
    nearest: Plan = field(repr=False)
    settings: Settings = field(default_factory=Settings)
    lower_bound_m: float | None = None
    optimal: bool = False
    least_machine_time: bool = False
    engine: str = ""
    engine_failed: bool = False
    generations: int = 0
    search_s: float = 0.0
    name: str = ""
    revision: int = 1
    repaired: bool = False

    if not TYPE_CHECKING:  # or a misspelt attribute would pass the type check

        def __getattr__(self, name: str) -> Plan:
            """Make a yardstick that was deferred."""
            known = vars(self)
            if name != "nearest" or "_make_yardstick" not in known:
                raise AttributeError(f"'Result' object has no attribute '{name}'")
            with _MAKING_YARDSTICK:
                if name not in known:
                    plan, figures = known["_make_yardstick"]()
                    known.update(nearest=plan, nearest_evaluation=figures)
            return known[name]

    @cached_property
    def fingerprint(self) -> str:
        """Four letters that stand for every move's container, bay, cell, machine and turn."""
        digest = sha256(
            repr((float(self.problem.now_s), [*map(tuple, self.plan.dispatch)])).encode()
        )
        for crane in self.problem.schedule.cranes:
            picks = zip(self.plan.route(crane.name).picks(), crane.orders, strict=False)
            moves = [(*pick.bay, pick.container, o.group, *(o.cell or ())) for pick, o in picks]
            digest.update(repr((crane.name, moves)).encode())
        return "".join(_LETTERS[byte % len(_LETTERS)] for byte in digest.digest()[:4])

    @property
    def label(self) -> str:
        """As "3 (7K2F)". Two copies of a project count alike, so the number alone could recur."""
        return f"{self.revision} ({self.fingerprint})"

    @cached_property
    def evaluation(self) -> Evaluation:
        return evaluate(self.problem, self.plan)

    @cached_property
    def nearest_evaluation(self) -> Evaluation:
        plan = self.nearest  # a deferred yardstick brings its figures along
        return vars(self).get("nearest_evaluation") or evaluate(self.problem, plan)

    @cached_property
    def instructions(self) -> tuple[Instruction, ...]:
        """The moves as the drivers are told them."""
        orders = (order for crane in self.problem.schedule.cranes for order in crane.orders)
        moves = (
            Instruction(
                move.crane,
                move.number,
                move.group,
                move.machine,
                move.pick.container,
                move.container.slot if move.container else str(move.bay),
                move.start_s,
                move.cell,
                load.planned_cell if load else None,
                move.blockers,
            )
            for move, (_, _, load) in zip(self.evaluation.moves, orders, strict=True)
        )
        return tuple(moves)

    @cached_property
    def finish_bound_s(self) -> float:
        """No plan for this work schedule and fleet finishes the ship sooner."""
        return finish_bound_s(self.problem)

    @property
    def engine_ran(self) -> str:
        return self.engine or self.settings.engine

    @property
    def proved(self) -> str:
        """What no plan has less of: `travel`, `machine_time`, the whole `objective`, or nothing."""
        if self.optimal and self.settings.objective_for(self.problem) == "travel":
            return "travel"
        only_driving = not self.problem.finish_price and not self.problem.yard.containers
        if self.least_machine_time or (self.optimal and only_driving):
            return "machine_time"
        return "objective" if self.optimal else ""

    @property
    def notes(self) -> list[Message]:
        """What the planner should know if the search did not go as asked."""
        notes, engines = [], {"asked": self.settings.engine, "ran": self.engine_ran}
        if self.engine_ran != self.settings.engine and self.problem.fleet.as_in_paper:
            notes.append(
                message("The call is too large for {asked}, so {ran} planned it", **engines)
            )
        elif self.engine_ran != self.settings.engine:
            notes.append(
                message(
                    "The engine {asked} plans only one carrier per crane with trailers, "
                    "so {ran} planned this call",
                    **engines,
                )
            )
        if self.repaired:
            notes.append(message("This plan was repaired with few changes, not searched afresh."))
        if self.engine == DEFAULT_ENGINE and not (self.generations or self.optimal):
            notes.append(message("There was no time to search, so a better plan is likely."))
        if self.engine_failed:
            notes.append(
                message(
                    "The exact solver ended early, perhaps for lack of memory. "
                    "This is the best plan found until then"
                )
            )
        return notes

    def work_out_figures(self) -> None:
        """Do now, perhaps on another thread, what would else be done when it is first asked for."""
        _ = self.evaluation.findings, self.finish_bound_s, self.fingerprint, self.nearest_evaluation

    def defer_yardstick(self, make: Callable[[], tuple[Plan, Evaluation]]) -> "Result":
        """Replace `nearest` and its figures by what `make` returns when they are first needed."""
        known = vars(self)
        known.pop("nearest", None)
        known.pop("nearest_evaluation", None)
        known["_make_yardstick"] = make
        return self

    @property
    def yardstick_is_deferred(self) -> bool:
        """Whether asking for `nearest` would have to make it first."""
        return "nearest" not in vars(self)

    def evaluated_as(
        self, evaluation: Evaluation, nearest: Evaluation, finish_bound_s: float | None = None
    ) -> "Result":
        """Attach figures, so that they are not computed again."""
        vars(self).update(evaluation=evaluation, nearest_evaluation=nearest)
        if finish_bound_s is not None:
            vars(self).update(finish_bound_s=finish_bound_s)
        return self

    @property
    def travel_m(self) -> float:
        return self.evaluation.travel_m

    @property
    def saving(self) -> float:
        """The share of the yardstick's travel that the plan saves; negative if it drives more."""
        yardstick = self.nearest_evaluation.travel_m
        return 1 - self.travel_m / yardstick if yardstick else 0.0

    @property
    def gap(self) -> float | None:
        """The most by which the travel can exceed the optimum, as a share of it."""
        return max(0.0, self.travel_m / self.lower_bound_m - 1) if self.lower_bound_m else None
