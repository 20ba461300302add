"""Moments of the call as people read and write them."""

import re
from dataclasses import dataclass
from datetime import datetime, time, timedelta

from scload_core.errors import InputError
from scload_core.language import translated
from scload_core.message import message
from scload_core.model import Problem
from scload_core.project import Project
from scload_core.rules.crane_clashes import Clash, CraneWarning

_DAY_S = 86_400
_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_TIME = re.compile(r"(?P<day>.*?)[ T]*(?P<hours>\d{1,3}):(?P<minutes>[0-5]\d)")


@dataclass(frozen=True)
class Clock:
    """Turns seconds from the start of loading into times, which name the day after the first.

    With a `start` they are times of day, as "Tue 04:40:34". Without, "Day 2 04:40:34".
    """

    start: datetime | None = None

    @classmethod
    def of(cls, project: Project) -> "Clock":
        return cls(datetime.fromisoformat(project.start) if project.start else None)

    @property
    def offset_s(self) -> int:
        """The start's time of day."""
        return self.start.hour * 3600 + self.start.minute * 60 if self.start else 0

    def time(self, seconds: float) -> str:
        """To the second, and translated."""
        day, rest = divmod(round(seconds) + self.offset_s, _DAY_S)
        digits = 2 if self.start or day else 1
        text = f"{rest // 3600:0{digits}d}:{rest // 60 % 60:02d}:{rest % 60:02d}"
        return f"{self._day(day)} {text}" if day else text

    def minute(self, seconds: float) -> str:
        return self.time(round(seconds / 60) * 60)[:-3]

    def warning(self, warning: CraneWarning) -> str:
        """A crane warning's text, with the time of day if the call has a start."""
        if self.start and isinstance(warning, Clash):
            return warning.text_at(self.minute(warning.start_s))
        return warning.text

    def note(self) -> str:
        """How to read the times."""
        if self.start is None:
            return message("Times are hours, minutes and seconds from the start of loading.")
        return message(
            "Work starts on {day} {start:%Y-%m-%d} at {start:%H:%M}. Later times name their day.",
            day=_weekdays()[self.start.weekday()],
            start=self.start,
        )

    def seconds(self, text: str, after_s: float = 0.0) -> float:
        """Read a time as `minute` writes it, or with its date.

        A time of day alone is the first such from `after_s` on.
        """
        found = _TIME.fullmatch(text.strip())
        day = self._day_number(found["day"].strip()) if found else None
        if not found or day is None or (self.start and int(found["hours"]) > 24):
            fault = message(
                "“{text}” is not a time in hours and minutes, such as 4:30.", text=text.strip()
            )
            raise InputError(fault)
        seconds = day * _DAY_S + int(found["hours"]) * 3600 + int(found["minutes"]) * 60
        seconds -= self.offset_s
        if self.start and not found["day"] and seconds < after_s:
            seconds += -int((seconds - after_s) // _DAY_S) * _DAY_S
        if seconds < 0:
            raise InputError(message("“{text}” is before the start of work.", text=text.strip()))
        return float(seconds)

    def now_s(self, text: str, problem: Problem) -> float:
        """Read the time now. A time of day alone is the one nearest to the last done move."""
        last_s = max((move.end_s for move in problem.done), default=0.0)
        return self.seconds(text, max(last_s - _DAY_S / 2, 0.0))

    def _day(self, day: int) -> str:
        if self.start is None:
            return translated(message("Day {number}", number=day + 1))
        date = self.start + timedelta(days=day)
        return translated(_weekdays()[date.weekday()]) if 0 <= day < 7 else f"{date:%Y-%m-%d}"

    def _day_number(self, name: str) -> int | None:
        if self.start and _DATE.fullmatch(name):
            try:
                return (datetime.fromisoformat(name) - datetime.combine(self.start, time())).days
            except ValueError:
                return None
        days = {self._day(day).casefold(): day for day in range(7 if self.start else 42)}
        return days.get(name.casefold()) if name else 0


def _weekdays() -> tuple[str, ...]:
    return (
        *(message("Mon"), message("Tue"), message("Wed"), message("Thu")),
        *(message("Fri"), message("Sat"), message("Sun")),
    )
