import errno
import os

import pytest

from scload_core.errors import InputError
from scload_core.formats.atomic import require_writable, write_atomically, write_together


def test_replaces_the_content_and_leaves_no_draft(tmp_path):
    path = tmp_path / "call.scload"
    write_atomically(path, b"old")
    write_atomically(path, b"new")
    assert path.read_bytes() == b"new"
    assert list(tmp_path.iterdir()) == [path]


def test_a_full_disk_leaves_the_old_file(tmp_path, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "call.scload"
    path.write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match=r"call\.scload: cannot be written: No space"):
        write_atomically(path, b"new")
    assert path.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [path]


def test_one_bad_path_keeps_all_files_as_they_were(tmp_path):
    good = tmp_path / "routes.csv"
    good.write_bytes(b"old")
    with pytest.raises(InputError, match="folder does not exist"):
        write_together({good: b"new", tmp_path / "absent" / "moves.csv": b"new"})
    assert good.read_bytes() == b"old"
    assert list(tmp_path.iterdir()) == [good]


def test_checking_a_path_changes_nothing(tmp_path):
    require_writable(tmp_path / "new.csv")
    assert not list(tmp_path.iterdir())
    with pytest.raises(InputError, match="is a folder"):
        require_writable(tmp_path)


@pytest.mark.skipif(os.name == "nt", reason="links and modes are POSIX's")
def test_keeps_a_link_and_the_permissions(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.write_bytes(b"old")
    real.chmod(0o640)
    link.symlink_to(real)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert (real.read_bytes(), real.stat().st_mode & 0o777) == (b"new", 0o640)
