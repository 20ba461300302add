"""How figures are written, the same in the window, on the sheets and on the command line."""

from scload_core.message import Message, message
from scload_core.result import Result

NEGLIGIBLE_SHARE = 0.0005


def plan_name(result: Result) -> str:
    return result.name or message("Revision {number}", number=result.revision)


def percent(share: float) -> str:
    """0.42 is "42%". A share under one in a hundred keeps a decimal."""
    return f"{share:.1%}" if 0 < abs(share) < 0.0095 else f"{share:.0%}"


def metres(distance_m: float) -> str:
    return f"{distance_m:,.0f} m"


def tonnes(weight_kg: float) -> str:
    return f"{weight_kg / 1000:,.1f} t"


def clock(seconds: float) -> str:
    """A wait as hours, minutes and seconds: "1:05:30". Moments are written by `Clock`."""
    minutes, second = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02d}:{second:02d}"


def duration(seconds: float) -> str:
    """A length of time in its two largest units: "45 s", "3 min 20 s" or "2 h 05 min"."""
    whole = round(seconds)
    if whole < 60:
        return message("{seconds} s", seconds=whole)
    if whole < 3600:
        return message(
            "{minutes} min {seconds} s", minutes=whole // 60, seconds=f"{whole % 60:02d}"
        )
    hours, minutes = divmod(round(whole / 60), 60)
    return message("{hours} h {minutes} min", hours=hours, minutes=f"{minutes:02d}")


def stability_disclaimer() -> Message:
    """To stand wherever weights in the ship are shown."""
    return message(
        "Weights are a guide to stacking order. "
        "This is not a class-approved stability calculation.",
    )


def discharges_note() -> Message:
    return message("Discharges occupy the cranes, but their way into the yard is not planned.")
