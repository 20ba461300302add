"""Importing a table, with a dialog where the planner has something to check or settle."""

from scload_gui.files.importing.flow import import_table

__all__ = ["import_table"]
