"""A plan as files for other programs."""

from scload_core.formats.exports.plan_files import (
    moves_csv,
    routes_csv,
    summary_json,
    timetable_csv,
)
from scload_core.formats.exports.spreadsheets import csv_bytes, xlsx_bytes

__all__ = ["csv_bytes", "moves_csv", "routes_csv", "summary_json", "timetable_csv", "xlsx_bytes"]
