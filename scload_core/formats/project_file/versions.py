"""The format's version, and the way up from each earlier one."""

from collections.abc import Callable, Iterable
from typing import Any

from scload_core.errors import InputError

Json = dict[str, Any]


def _version_2(content: Json) -> Json:
    """Turn off what version 2 adds, so that every plan keeps its figures and times."""
    kept = content.get("kept_plans")
    plans = _records([content.get("plan"), *(kept if type(kept) is list else ())])
    for plan in plans:
        plan.update(dispatch=[], nearest_dispatch=[])
    for problem in _records(part.get("problem") for part in (content, *plans)):
        for equipment in _records([problem.get("equipment")]):
            equipment.update(gantry_s=0)
    for problem in _records([content.get("problem")]):
        problem.update(finish_price=0, cargo_rules={"enforced": False})
        # Version 1 assumed a limit. Only one that the planner changed is the ship's own.
        if (limit_kg := content.get("stack_limit_kg")) != 120_000:
            keys = "deck_20_kg", "deck_40_kg", "hold_20_kg", "hold_40_kg"
            problem.update(vessel={"stack_limits": dict.fromkeys(keys, limit_kg)})
    return content


def _records(values: Iterable[Any]) -> list[Json]:
    """Anything else is damage, which the reader will name."""
    return [value for value in values if type(value) is dict]


MIGRATIONS: list[Callable[[Json], Json]] = [_version_2]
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
