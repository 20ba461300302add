"""How figures are written, the same in the window, on the sheets and on the command line."""

import math
import sys
from functools import partial

from scload_core.errors import InputError
from scload_core.message import Message
from scload_core.result import Result


def translate(context: str, text: str) -> str:
    """Qt's translation where Qt is loaded. The command line plans without loading it."""
    qt = sys.modules.get("PySide6.QtCore")
    return qt.QCoreApplication.translate(context, text) if qt else text


def translated(text: str) -> str:
    """One of the core's messages in the window's language. Any other text stays as it is."""
    if isinstance(text, Message):
        return text.translated(partial(translate, "Message"))
    return text


def refusal(error: InputError) -> str:
    """Why an edit cannot be made, as a sentence."""
    text = str(error)
    if isinstance(error.cause, Message) and text == error.cause:
        return translated(error.cause.capitalised())
    return text[:1].upper() + text[1:]


def headline(result: Result) -> str:
    """For example "27,900 m, 42% less than nearest-bay, at most 9% above the optimum"."""
    return ", ".join(filter(None, (metres(result.travel_m), saving(result), proof(result))))


def saving(result: Result) -> str:
    """How the plan's travel compares with nearest-bay's."""
    if abs(result.saving) < 0.0005:
        return translate("Wording", "the same as nearest-bay")
    if result.saving > 0:
        text = translate("Wording", "{share} less than nearest-bay")
    else:
        text = translate("Wording", "{share} more than nearest-bay")
    return text.format(share=percent(abs(result.saving)))


def proof(result: Result) -> str:
    """What is proved about the plan; empty if nothing is."""
    if result.optimal:
        return translate("Wording", "proved optimal")
    if result.gap is None:
        return ""
    # "At most" stays true only if the gap is rounded up.
    steps = 1000 if result.gap < 0.01 else 100
    gap = math.ceil(round(result.gap * steps, 6)) / steps
    if not gap:
        return translate("Wording", "no plan drives less")
    text = translate("Wording", "at most {share} above the optimum")
    return text.format(share=percent(gap))


def percent(share: float) -> str:
    """0.42 is "42%". A share under one in a hundred keeps a decimal."""
    return f"{share:.1%}" if 0 < abs(share) < 0.0095 else f"{share:.0%}"


def metres(distance_m: float) -> str:
    return f"{distance_m:,.0f} m"


def tonnes(weight_kg: float) -> str:
    return f"{weight_kg / 1000:,.1f} t"


def clock(seconds: float) -> str:
    """A time since the start of loading, as hours, minutes and seconds: "1:05:30"."""
    minutes, second = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02d}:{second:02d}"


def duration(seconds: float) -> str:
    """A length of time in its two largest units: "45 s", "3 min 20 s" or "2 h 05 min"."""
    whole = round(seconds)
    if whole < 60:
        return translate("Wording", "{seconds} s").format(seconds=whole)
    if whole < 3600:
        text = translate("Wording", "{minutes} min {seconds} s")
        return text.format(minutes=whole // 60, seconds=f"{whole % 60:02d}")
    hours, minutes = divmod(round(whole / 60), 60)
    text = translate("Wording", "{hours} h {minutes} min")
    return text.format(hours=hours, minutes=f"{minutes:02d}")


def stability_disclaimer() -> str:
    """To stand wherever weights in the ship are shown."""
    return translate(
        "Wording",
        "Weights are a guide to stacking order. "
        "This is not a class-approved stability calculation.",
    )
