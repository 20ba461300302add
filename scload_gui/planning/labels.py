"""A plan's name and revision."""

from dataclasses import replace

from PySide6.QtCore import QCoreApplication

from scload_core.result import Result


def labelled(result: Result, name: str, revision: int) -> Result:
    """The result under other labels, without evaluating it again."""
    twin = replace(result, name=name, revision=revision)
    return twin.evaluated_as(result.evaluation, result.nearest_evaluation)


def plan_name(result: Result) -> str:
    unnamed = QCoreApplication.translate("Plans", "Revision {number}")
    return result.name or unnamed.format(number=result.revision)
