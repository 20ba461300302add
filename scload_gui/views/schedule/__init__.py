"""The work-schedule table, with stock against demand."""

from scload_gui.views.schedule.view import ScheduleView

__all__ = ["ScheduleView"]
