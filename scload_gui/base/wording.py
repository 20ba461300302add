"""The core's wording of figures and errors, in the window's language."""

from collections.abc import Callable
from typing import ParamSpec

from scload_core import reports
from scload_core.errors import InputError
from scload_core.language import translated
from scload_core.reports import clock, metres, percent, tonnes

__all__ = ["clock", "metres", "percent", "tonnes", "translated"]

P = ParamSpec("P")


def _translating(word: Callable[P, str]) -> Callable[P, str]:
    return lambda *args, **kwargs: translated(word(*args, **kwargs))


differences = _translating(reports.differences)
duration = _translating(reports.duration)
headline = _translating(reports.headline)
plan_name = _translating(reports.plan_name)
proof = _translating(reports.proof)
stability_disclaimer = _translating(reports.stability_disclaimer)
yardstick_name = _translating(reports.yardstick_name)
yardstick_title = _translating(reports.yardstick_title)


def kilograms(weight_kg: int | None) -> str:
    return "" if weight_kg is None else f"{weight_kg:,} kg"


def refusal(error: InputError) -> str:
    """Why an edit cannot be made, as a sentence."""
    text = translated(error)
    # A translation may begin with a name of the user's, which must keep its case.
    return text[:1].upper() + text[1:] if text == str(error) else text
