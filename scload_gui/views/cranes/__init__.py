"""The crane plan, and the planner's changes to it."""

from scload_gui.views.cranes.view import CranesView

__all__ = ["CranesView"]
