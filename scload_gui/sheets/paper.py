"""The paper size that the sheets start with."""

from PySide6.QtCore import QLocale

from scload_core.reports import PAPERS
from scload_gui.base.preferences import preferences

_PAPER_KEY = "sheets/paper"
_LETTER_COUNTRIES = ("US", "CA", "MX", "PH", "CL", "CO", "CR", "GT", "PA", "PR", "SV", "VE")


def usual_paper() -> str:
    """The paper last chosen, or else the one usual in the system's country."""
    stored = str(preferences().value(_PAPER_KEY))
    if stored in PAPERS:
        return stored
    return "Letter" if QLocale().name().endswith(_LETTER_COUNTRIES) else "A4"


def remember_paper(paper: str) -> None:
    preferences().setValue(_PAPER_KEY, paper)
