"""What has changed between the data of two plans, in the planner's words."""

from PySide6.QtCore import QCoreApplication

from scload_core.model import Problem


def differences(one: Problem, other: Problem) -> str:
    """For example "yard, equipment"; empty if the problems are the same."""
    parts = {
        "layout": QCoreApplication.translate("Plans", "layout"),
        "yard": QCoreApplication.translate("Plans", "yard"),
        "schedule": QCoreApplication.translate("Plans", "work schedule"),
        "equipment": QCoreApplication.translate("Plans", "equipment"),
        "restrictions": QCoreApplication.translate("Plans", "pins, holds or closures"),
        "done": QCoreApplication.translate("Plans", "done moves"),
        "inversion_s": QCoreApplication.translate("Plans", "cost of a weight inversion"),
    }
    # In a tuple, a part that both share is not compared item by item.
    return ", ".join(
        name for part, name in parts.items() if (getattr(one, part),) != (getattr(other, part),)
    )
