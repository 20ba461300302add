"""The chart of a search's progress."""

from scload_gui.views.convergence.panel import ConvergencePanel

__all__ = ["ConvergencePanel"]
