"""Which sheets to make, and on what paper."""

from dataclasses import dataclass

from PySide6.QtCore import QLocale

from scload_core.errors import InputError
from scload_gui.base.preferences import preferences

PAPERS = ("A4", "Letter")
_PAPER_KEY = "sheets/paper"
_LETTER_COUNTRIES = ("US", "CA", "MX", "PH", "CL", "CO", "CR", "GT", "PA", "PR", "SV", "VE")


@dataclass(frozen=True, kw_only=True)
class SheetOptions:
    """No `crane` means all. `stops` is the route map with the table of stops."""

    paper: str = "A4"
    crane: str | None = None
    summary: bool = True
    stops: bool = True
    moves: bool = True

    def __post_init__(self) -> None:
        if self.paper not in PAPERS:
            raise InputError(f"the paper must be A4 or Letter, not {self.paper}")


def usual_paper() -> str:
    """The paper last chosen, or else the one usual in the system's country."""
    stored = str(preferences().value(_PAPER_KEY))
    if stored in PAPERS:
        return stored
    return "Letter" if QLocale().name().endswith(_LETTER_COUNTRIES) else "A4"


def remember_paper(paper: str) -> None:
    preferences().setValue(_PAPER_KEY, paper)
