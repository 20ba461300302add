"""The Moves tab: each crane's load sequence, and the planner's hand in it."""

from scload_gui.moves.fresh_yard import confirm_fresh_yard
from scload_gui.moves.view import MovesView

__all__ = ["MovesView", "confirm_fresh_yard"]
