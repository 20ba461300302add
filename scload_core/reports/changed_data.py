"""What has changed between the data of two plans, in the planner's words."""

from scload_core.message import message
from scload_core.model import Problem


def differences(one: Problem, other: Problem) -> str:
    """For example "yard, equipment"; empty if the problems are the same."""
    parts = {
        "layout": message("layout"),
        "yard": message("yard"),
        "schedule": message("work schedule"),
        "equipment": message("equipment"),
        "restrictions": message("pins, holds or closures"),
        "done": message("done moves"),
        "inversion_s": message("cost of a weight inversion"),
        "finish_price": message("price of the finish time"),
        "cargo_rules": message("cargo rules"),
        "vessel": message("cargo aboard or stack limits"),
        "fleet": message("fleet"),
        "left_out": message("left-out moves"),
        "now_s": message("time now"),
    }
    # Tuples compare by identity first, which skips a large part that both problems share.
    changed = [n for part, n in parts.items() if (getattr(one, part),) != (getattr(other, part),)]
    return message("{parts}", parts=changed)
