"""Kept plans, side by side."""

from scload_gui.compare.view import CompareView

__all__ = ["CompareView"]
