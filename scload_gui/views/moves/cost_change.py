"""What a change by hand does to a plan's figures, in words."""

from PySide6.QtCore import QCoreApplication

from scload_core.evaluation import Evaluation
from scload_gui.base import wording


def cost_change(before: Evaluation, after: Evaluation) -> str:
    """For example "Cost +1 min 05 s: travel +80 m, weight inversions +1"."""
    travel_m, finish_s = after.travel_m - before.travel_m, after.finish_s - before.finish_s
    figures = (
        (QCoreApplication.translate("CostChange", "travel {change}"), travel_m, wording.metres),
        (
            QCoreApplication.translate("CostChange", "set-ups {change}"),
            after.setups - before.setups,
            str,
        ),
        (
            QCoreApplication.translate("CostChange", "rehandles {change}"),
            after.rehandles - before.rehandles,
            str,
        ),
        (
            QCoreApplication.translate("CostChange", "weight inversions {change}"),
            after.inversions - before.inversions,
            str,
        ),
        (QCoreApplication.translate("CostChange", "finish {change}"), finish_s, wording.duration),
    )
    parts = [
        text.format(change=_sign(change) + written(abs(change)))
        for text, change, written in figures
        if round(change)
    ]
    if not parts:
        return QCoreApplication.translate("CostChange", "The cost is the same")
    cost_s = after.cost_s - before.cost_s
    return QCoreApplication.translate("CostChange", "Cost {change}: {figures}").format(
        change=_sign(cost_s) + wording.duration(abs(cost_s)), figures=", ".join(parts)
    )


def _sign(change: float) -> str:
    return "−" if round(change) < 0 else "+"
