"""Formats are found through the registry."""

import subprocess
import sys

import pytest

from scload_core.errors import InputError
from scload_core.formats import read_file, registry
from scload_core.formats.file_format import FileFormat
from scload_core.formats.sources.sheet import Sheet, collect_rows


@pytest.fixture
def dotted_file(tmp_path, monkeypatch):
    """A file in a made-up format, which is added to the registry."""

    def read(file):
        rows = (line.split("·") for line in file.text.splitlines()[1:])
        return (Sheet(collect_rows(enumerate(rows, start=2)), "Yard"),)

    dotted = FileFormat(lambda file: file.text.startswith("DOTTED"), read)
    monkeypatch.setattr(registry, "TEXT_TABLES", (dotted, *registry.TEXT_TABLES))
    path = tmp_path / "yard.txt"
    path.write_bytes("DOTTED\nblock·bay·group·quantity\nA·1·SIN20·2\n".encode())
    return path


def test_a_listed_format_is_read_like_any_table(dotted_file):
    assert read_file(dotted_file).yard.totals() == {"SIN20": 2}
    with pytest.raises(InputError, match="there is no sheet 'Ship', only 'Yard'"):
        read_file(dotted_file, sheet="Ship")


def test_libraries_are_imported_only_when_a_file_needs_them():
    code = (
        "import sys, scload_core.formats.tables, scload_core.intake;"
        "print({'python_calamine', 'charset_normalizer', 'xlsxwriter'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
