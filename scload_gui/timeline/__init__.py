"""What each crane and its carrier do, over time."""

from scload_gui.timeline.timeline_view import TimelineView

__all__ = ["TimelineView"]
