"""Opening, importing and saving, and never losing a planner's work."""

from scload_gui.files.controller import FileController
from scload_gui.files.crash import install_crash_handler

__all__ = ["FileController", "install_crash_handler"]
