"""What is wrong with a project file, and where."""

from collections.abc import Iterator
from contextlib import contextmanager

from scload_core.errors import InputError


class DamageError(Exception):
    """A value that is missing or unusable, with its place in the file."""


class WrongValueError(Exception):
    """What is wrong with one value, or with its `key`: "must be text"."""

    def __init__(self, cause: str, key: str = "") -> None:
        self.cause, self.key = cause, key


@contextmanager
def reading(path: str) -> Iterator[None]:
    """Turn the first fault that cattrs finds below this path into a DamageError."""
    try:
        yield
    except (ExceptionGroup, WrongValueError, InputError) as error:
        raise DamageError(_first_fault(error, path).lstrip(".")) from error


def _first_fault(error: Exception, path: str) -> str:
    for note in getattr(error, "__notes__", ()):
        if hasattr(note, "name"):
            # A flat record is its own bay, so that key is not a level in the file.
            path = f"{path.removesuffix('.bay')}.{note.name}"
        elif isinstance(getattr(note, "index", None), int):
            path += f"[{note.index}]"
    match error:
        case ExceptionGroup():
            return _first_fault(error.exceptions[0], path)
        case WrongValueError():
            return f"{path}.{error.key}".rstrip(".") + f" {error.cause}"
        case InputError():
            return f"{path or 'project'}: {error}"
    return f"{path} is missing" if isinstance(error, KeyError) else f"{path} cannot be read"
