"""Drawing, previewing and printing the sheets. What they say is in scload_core.reports."""

from scload_gui.sheets.controller import SheetController
from scload_gui.sheets.pdf import pdf_bytes

__all__ = ["SheetController", "pdf_bytes"]
