"""Turn a plan into timed moves, activities and figures, independently of any search."""

from scload_core.evaluation.activities import Activity, Intervals, Span, Timeline
from scload_core.evaluation.bound import cranes_finish_s, finish_bound_s
from scload_core.evaluation.cranes import TimedLift
from scload_core.evaluation.evaluate import evaluate
from scload_core.evaluation.figures import Evaluation, MachineFigures, RouteFigures
from scload_core.evaluation.ordering import time_moves
from scload_core.evaluation.stacks import Stacks

__all__ = [
    "Activity",
    "Evaluation",
    "Intervals",
    "MachineFigures",
    "RouteFigures",
    "Span",
    "Stacks",
    "TimedLift",
    "Timeline",
    "cranes_finish_s",
    "evaluate",
    "finish_bound_s",
    "time_moves",
]
