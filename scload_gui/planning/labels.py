"""A plan's name and revision."""

from copy import copy

from PySide6.QtCore import QCoreApplication

from scload_core.result import Result


def labelled(result: Result, name: str, revision: int) -> Result:
    """The result under other labels. Unlike `replace`, this keeps its costly evaluations."""
    twin = copy(result)
    vars(twin).update(name=name, revision=revision)
    return twin


def plan_name(result: Result) -> str:
    unnamed = QCoreApplication.translate("Plans", "Revision {number}")
    return result.name or unnamed.format(number=result.revision)
