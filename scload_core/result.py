"""A plan together with what it was made from and how good it is."""

from dataclasses import dataclass, field
from functools import cached_property

from scload_core.evaluation import Evaluation, evaluate
from scload_core.model import Plan, Problem, Settings


@dataclass(frozen=True, kw_only=True)
class Result:
    """What `solve` returns. It keeps its own problem, so later edits cannot falsify it.

    `nearest` is the nearest-bay plan for the same problem, the yardstick of every saving.
    No plan for the problem drives less than `lower_bound_m`. `optimal` says that the plan is
    proved best for the objective. `name` and `revision` are the planner's labels. `engine` is the
    one that ran, or empty for the one in `settings`.
    """

    problem: Problem = field(repr=False)
    plan: Plan = field(repr=False)
    nearest: Plan = field(repr=False)
    settings: Settings = field(default_factory=Settings)
    lower_bound_m: float | None = None
    optimal: bool = False
    engine: str = ""
    generations: int = 0
    search_s: float = 0.0
    name: str = ""
    revision: int = 1

    @cached_property
    def evaluation(self) -> Evaluation:
        return evaluate(self.problem, self.plan)

    @cached_property
    def nearest_evaluation(self) -> Evaluation:
        return evaluate(self.problem, self.nearest)

    def evaluated_as(self, evaluation: Evaluation, nearest: Evaluation) -> "Result":
        """Attach evaluations, so that they are not computed again."""
        vars(self).update(evaluation=evaluation, nearest_evaluation=nearest)
        return self

    @property
    def travel_m(self) -> float:
        return self.evaluation.travel_m

    @property
    def saving(self) -> float:
        """The share of nearest-bay's travel that the plan saves; negative if it drives more."""
        yardstick = self.nearest_evaluation.travel_m
        return 1 - self.travel_m / yardstick if yardstick else 0.0

    @property
    def gap(self) -> float | None:
        """The most by which the travel can exceed the optimum, as a share of it."""
        return max(0.0, self.travel_m / self.lower_bound_m - 1) if self.lower_bound_m else None
