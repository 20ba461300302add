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
    drafts: dict[Path, Path] = {}
    try:
        for path, data in files.items():
            with _blaming(path):
                drafts[path] = _new_draft(path)
                _fill(drafts[path], data)
        for path, draft in drafts.items():
            with _blaming(path):
                _put_in_place(draft, path.resolve())
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()


def require_writable(path: Path) -> None:
    """Raise InputError now if the file could not be written later. Nothing is changed."""
    with _blaming(path):
        _new_draft(path).unlink()


@contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror or error}", str(path)) from error


def _new_draft(path: Path) -> Path:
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
    draft = target.with_name(f".{target.name[:40]}.{secrets.token_hex(4)}.tmp")
    draft.touch(exist_ok=False)
    return draft


def _fill(draft: Path, data: bytes) -> None:
    with draft.open("wb") as stream:
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())


def _put_in_place(draft: Path, target: Path) -> None:
    with suppress(OSError):  # a new file, or a disk without permissions
        shutil.copymode(target, draft)
    draft.replace(target)
