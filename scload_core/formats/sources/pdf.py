"""A PDF is recognised only to tell the planner what to export instead."""

from scload_core.errors import InputError
from scload_core.formats.file_format import FileFormat, RawFile
from scload_core.formats.sources.sheet import Sheets
from scload_core.message import message


def _refuse(_file: RawFile) -> Sheets:
    raise InputError(message("this is a PDF; export the table as CSV or xlsx"))


FORMAT = FileFormat(lambda file: file.data.startswith(b"%PDF"), _refuse)
