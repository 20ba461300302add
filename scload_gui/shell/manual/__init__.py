"""The manual, shown from the Markdown pages that come with the program."""

from scload_gui.shell.manual.window import ManualWindow, show_manual

__all__ = ["ManualWindow", "show_manual"]
