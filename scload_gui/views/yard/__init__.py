"""The yard-map editor."""

from scload_gui.views.yard.yard_editor import YardEditor

__all__ = ["YardEditor"]
