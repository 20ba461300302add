"""The figures by which plans are compared."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from scload_core.evaluation import Evaluation
from scload_core.language import translated
from scload_core.message import message
from scload_core.reports.headlines import minimises_travel
from scload_core.reports.wording import NEGLIGIBLE_SHARE, duration, metres, percent
from scload_core.result import Result


class Measure(NamedTuple):
    """A figure of which less is better."""

    name: str
    of: Callable[[Evaluation], float]
    write: Callable[[float], str] = "{:,}".format

    def text(self, evaluation: Evaluation) -> str:
        return translated(self.write(self.of(evaluation)))

    def against_yardstick(self, plan: Result) -> str:
        """The figure, and its difference from the yardstick on the same data as a percentage."""
        text, nearest = self.text(plan.evaluation), self.of(plan.nearest_evaluation)
        if nearest and abs(share := self.of(plan.evaluation) / nearest - 1) >= NEGLIGIBLE_SHARE:
            text += f"  ({'+' if share > 0 else '−'}{percent(abs(share))})"
        return text

    def is_best(self, plan: Result, plans: Sequence[Result]) -> bool:
        """Whether no plan for the same data does better, and some plan does worse."""
        values = [self.of(other.evaluation) for other in plans if other.problem == plan.problem]
        return self.of(plan.evaluation) == min(values) < max(values)


def measures(plans: Sequence[Result]) -> list[Measure]:
    """Those that mean something for these plans' data, in the order of the headline."""
    travel = Measure(message("Travel"), lambda e: e.travel_m, metres)
    found = [Measure(message("Loading takes"), lambda e: e.finish_s, duration)]
    if any(plan.problem.yard.containers for plan in plans):
        found.append(Measure(message("Rehandles"), lambda e: e.rehandles))
    found.insert(0 if all(map(minimises_travel, plans)) else len(found), travel)
    if any(plan.problem.yard.containers and plan.problem.schedule.loads for plan in plans):
        found.append(Measure(message("Weight inversions"), lambda e: e.inversions))
    found += [
        Measure(message("Changes of bay"), lambda e: e.setups),
        Measure(message("Driving, set-ups, rehandles"), lambda e: e.machine_s, duration),
        Measure(message("Cranes wait"), lambda e: sum(m.crane_wait_s for m in e.moves), duration),
    ]
    if not all(map(minimises_travel, plans)):
        # It holds penalties and prices, so it is a bare number and not a time.
        found.append(Measure(message("Total cost"), lambda e: e.objective_s, "{:,.0f}".format))
    return found
