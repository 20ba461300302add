"""The earlier home of `in_background`."""

from scload_gui.base.background import in_background

__all__ = ["in_background"]
