"""The format's version, and the way up from each earlier one."""

from collections.abc import Callable
from typing import Any

from scload_core.errors import InputError
from scload_core.formats.project_file.version_2 import to_version_2

Json = dict[str, Any]

MIGRATIONS: list[Callable[[Json], Json]] = [to_version_2]
"""Entry n rewrites version n + 1 as version n + 2. Adding one raises the version."""


def current_version() -> int:
    return len(MIGRATIONS) + 1


def upgraded(content: Json, source: str) -> Json:
    """The content as the current version has it."""
    version = content.get("version")
    if type(version) is not int or version < 1:
        raise InputError("the project file is damaged: it has no version number", source)
    if version > current_version():
        raise InputError(
            f"the project was saved by a newer scload (file version {version}; this one reads up "
            f"to {current_version()}). Update scload to open it",
            source,
        )
    for migrate in MIGRATIONS[version - 1 :]:
        content = migrate(content)
    return content
