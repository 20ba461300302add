"""Turn a plan into timed moves, activities and figures, independently of any search."""

from scload_core.evaluation.activities import Activity, Intervals, Span, Timeline
from scload_core.evaluation.evaluate import WEIGHT_TOLERANCE_KG, evaluate
from scload_core.evaluation.figures import Evaluation, MachineFigures, RouteFigures
from scload_core.evaluation.simulator import time_moves
from scload_core.evaluation.stacks import Stacks

__all__ = [
    "WEIGHT_TOLERANCE_KG",
    "Activity",
    "Evaluation",
    "Intervals",
    "MachineFigures",
    "RouteFigures",
    "Span",
    "Stacks",
    "Timeline",
    "evaluate",
    "time_moves",
]
