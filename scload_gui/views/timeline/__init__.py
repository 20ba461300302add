"""What each crane and its carrier do, over time."""

from scload_gui.views.timeline.timeline_view import TimelineView

__all__ = ["TimelineView"]
