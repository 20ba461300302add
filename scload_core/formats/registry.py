"""Every file format that scload reads. The first that matches a file reads it.

To add one, write a module with a `FORMAT` and list it here. The module should import its library
inside `read`, so that start-up stays quick.
"""

from collections.abc import Iterable
from typing import TypeVar

from scload_core.formats import edifact
from scload_core.formats.file_format import FileFormat, RawFile
from scload_core.formats.project_file import is_project, parse_project
from scload_core.formats.sources import delimited, markup, pdf, records, workbook
from scload_core.formats.sources.sheet import Sheets
from scload_core.project import Project

T = TypeVar("T")

_PROJECT = FileFormat(
    lambda file: is_project(file.data, file.name), lambda file: parse_project(file.data, file.name)
)

DOCUMENTS: tuple[FileFormat[Project | edifact.Stowage], ...] = (_PROJECT, edifact.FORMAT)
"""Formats that say what their content means. They are tried first."""

BINARY_TABLES: tuple[FileFormat[Sheets], ...] = (workbook.ZIPPED, workbook.XLS, pdf.FORMAT)

TEXT_TABLES: tuple[FileFormat[Sheets], ...] = (markup.FORMAT, records.FORMAT, delimited.FORMAT)
"""These are read once in each likely encoding. The last matches any text."""


def find_format(formats: Iterable[FileFormat[T]], file: RawFile) -> FileFormat[T] | None:
    return next((candidate for candidate in formats if candidate.matches(file)), None)


def read_document(file: RawFile) -> Project | edifact.Stowage | None:
    """None if the file can only be a table."""
    found = find_format(DOCUMENTS, file)
    return found.read(file) if found else None


def is_binary_table(file: RawFile) -> bool:
    return find_format(BINARY_TABLES, file) is not None


def read_sheets(file: RawFile) -> Sheets:
    found = find_format((*BINARY_TABLES, *TEXT_TABLES), file)
    return found.read(file) if found else ()
