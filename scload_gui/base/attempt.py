"""Apply an edit as one undo step, or show why it is refused."""

from collections.abc import Callable
from dataclasses import replace

from scload_core.errors import InputError
from scload_core.model import Problem
from scload_gui.base import wording
from scload_gui.base.document import Document


def attempt(document: Document, label: str, change: Callable[[Problem], Problem]) -> bool:
    """Change the problem, or tell the planner why that cannot be done."""
    try:
        problem = change(document.problem)
    except InputError as error:
        document.notice.emit(wording.refusal(error))
        return False
    document.edit(label, replace(document.project, problem=problem))
    return True
