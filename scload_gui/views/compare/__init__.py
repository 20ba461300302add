"""Kept plans, side by side."""

from scload_gui.views.compare.view import CompareView

__all__ = ["CompareView"]
