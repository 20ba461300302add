"""The independent judge of every plan. It shares no code with the search."""

from scload_core.evaluation.evaluate import Evaluation, RouteFigures, evaluate

__all__ = ["Evaluation", "RouteFigures", "evaluate"]
