"""Route sheets: on paper, and as PDF, xlsx and CSV files."""

from scload_gui.sheets.controller import SheetController
from scload_gui.sheets.options import PAPERS, SheetOptions
from scload_gui.sheets.pdf import pdf_bytes
from scload_gui.sheets.spreadsheets import csv_bytes, xlsx_bytes

__all__ = ["PAPERS", "SheetController", "SheetOptions", "csv_bytes", "pdf_bytes", "xlsx_bytes"]
