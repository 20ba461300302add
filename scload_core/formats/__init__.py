"""Reading and writing files. `registry` lists the formats that can be read.

The import dialog and import profiles use `scload_core.formats.tables`.
"""

from scload_core.formats.atomic import require_writable, write_atomically, write_together
from scload_core.formats.edifact import ALL_TERMINALS, Stowage, is_edifact, read_stowage
from scload_core.formats.edifact.heading import is_time
from scload_core.formats.edifact.writing.baplie import baplie_warnings, require_cells, write_baplie
from scload_core.formats.edifact.writing.header import header_lacks, known_header
from scload_core.formats.exports.plan_files import (
    moves_csv,
    routes_csv,
    summary_json,
    timetable_csv,
)
from scload_core.formats.exports.spreadsheets import csv_bytes, xlsx_bytes
from scload_core.formats.imported import Imported
from scload_core.formats.project_file import SUFFIX, open_project, project_bytes, save_project
from scload_core.formats.read import read_file, read_unless_table

__all__ = [
    "ALL_TERMINALS",
    "SUFFIX",
    "Imported",
    "Stowage",
    "baplie_warnings",
    "csv_bytes",
    "header_lacks",
    "is_edifact",
    "is_time",
    "known_header",
    "moves_csv",
    "open_project",
    "project_bytes",
    "read_file",
    "read_stowage",
    "read_unless_table",
    "require_cells",
    "require_writable",
    "routes_csv",
    "save_project",
    "summary_json",
    "timetable_csv",
    "write_atomically",
    "write_baplie",
    "write_together",
    "xlsx_bytes",
]
