import pytest

from scload_core.errors import InputError
from scload_core.formats.limits import MAX_BYTES, read_bytes


def test_a_file_over_the_limit(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as stream:
        stream.truncate(MAX_BYTES + 1)
    with pytest.raises(InputError, match=r"huge\.csv: too large"):
        read_bytes(tmp_path / "huge.csv")


def test_what_is_no_file(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_bytes(tmp_path / "missing.csv")
    with pytest.raises(InputError, match="a folder"):
        read_bytes(tmp_path)
