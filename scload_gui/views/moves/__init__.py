"""The Moves tab: each crane's load sequence, and the planner's hand in it."""

from scload_gui.views.moves.view import MovesView

__all__ = ["MovesView"]
