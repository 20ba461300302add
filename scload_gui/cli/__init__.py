"""The `scload` command: plan, inspect, or open the window."""

from scload_gui.cli.run import main

__all__ = ["main"]
