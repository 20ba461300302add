"""Writing files so that a crash leaves the old content or the new, never a part."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from scload_core.errors import InputError


def write_atomically(path: str | Path, data: bytes) -> None:
    """Replace the file in one step, or raise InputError and leave it as it was."""
    write_together({Path(path): data})


def write_together(files: Mapping[Path, bytes]) -> None:
    """Write several files. None is replaced until all their contents are safely on disk."""
    temp_files: dict[Path, Path] = {}
    try:
        for path, data in files.items():
            with _as_input_error(path):
                temp_files[path] = _new_temp_file(path)
                _write_to_disk(temp_files[path], data)
        for path, temp in temp_files.items():
            with _as_input_error(path):
                _replace(temp, path.resolve())
    finally:
        for temp in temp_files.values():
            with suppress(OSError):
                temp.unlink()


def require_writable(path: Path) -> None:
    """Raise InputError now if the file could not be written later. Nothing is changed."""
    with _as_input_error(path):
        _new_temp_file(path).unlink()


@contextmanager
def _as_input_error(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror or error}", str(path)) from error


def _new_temp_file(path: Path) -> Path:
    """An empty file beside the target, since only a rename within one disk is atomic."""
    target = path.resolve()
    if not target.parent.is_dir():
        raise OSError(errno.ENOENT, "its folder does not exist")
    if target.exists():
        if not target.is_file():
            raise OSError(errno.EINVAL, "it is a folder or a device, not a file")
        try:
            target.open("r+b").close()
        except PermissionError as error:
            raise OSError(error.errno, "it is read-only, or open in another program") from error
    temp = target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}.tmp")
    temp.touch(exist_ok=False)
    return temp


def _write_to_disk(temp: Path, data: bytes) -> None:
    with temp.open("wb") as stream:
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())


def _replace(temp: Path, target: Path) -> None:
    with suppress(OSError):  # a new file, or a disk without permissions
        shutil.copymode(target, temp)
    temp.replace(target)
