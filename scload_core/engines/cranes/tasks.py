"""Tasks along a rail, the cranes that share the rail, and the times of their work."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

from scload_core.model import Break
from scload_core.rules.crane_lifts import CRANE_GAP

_ROUNDING = 1e-9


class Task(NamedTuple):
    """Work that one crane does without a pause, no sooner than `release`."""

    duration: float
    release: float = 0.0


class RailCrane(NamedTuple):
    """A crane that takes `pace` times a task's duration, and is free from `ready`.

    Without a `position` it begins at its first task.
    """

    pace: float = 1.0
    position: int | None = None
    ready: float = 0.0
    breaks: tuple[Break, ...] = ()


class Site:
    """The tasks at one position. Each precedes the next."""

    def __init__(self, position: int, tasks: Sequence[Task]) -> None:
        self.position, self.tasks, self.size = position, tasks, len(tasks)
        self.before = [0.0, *accumulate(task.duration for task in tasks)]
        self._has_releases = any(task.release for task in tasks)
        self._openings: dict[float, list[float]] = {}

    def released(self, first: int, last: int, pace: float) -> float:
        """The earliest start from which tasks `first` to `last - 1` never wait for a release."""
        if not self._has_releases:
            return 0.0
        if pace not in self._openings:
            pairs = zip(self.tasks, self.before, strict=False)
            self._openings[pace] = [task.release - pace * before for task, before in pairs]
        return max(self._openings[pace][first:last]) + pace * self.before[first]

    def fitting(self, first: int, work: float) -> int:
        """The end of the longest run of tasks from `first` that is no more than `work`."""
        return max(first, bisect_right(self.before, self.before[first] + work + _ROUNDING) - 1)

    def end(self, first: int, last: int, crane: RailCrane, start: float) -> float:
        """When the crane has done tasks `first` to `last - 1`."""
        before, pace = self.before, crane.pace
        if self._has_releases:
            start = max(start, self.released(first, last, pace))
        for begin, resume in crane.breaks:
            if start < resume:
                made = self.fitting(first, (begin - start) / pace)
                if made >= last:
                    break
                first, start = made, resume
        return start + pace * (before[last] - before[first])


class Visit(NamedTuple):
    """A crane does the next `tasks` tasks of a site. Both are given by index."""

    crane: int
    site: int
    tasks: int


class Rail(NamedTuple):
    """Sites and cranes, both by rising position. `travel` is the time to move one position.

    A plan is a list of visits. Where two cranes would be too near, the earlier visit goes first.
    """

    sites: Sequence[Site]
    cranes: Sequence[RailCrane]
    travel: float

    def mirrored(self) -> "Rail":
        """The same rail, seen from its other end."""
        sites = [Site(-site.position, site.tasks) for site in reversed(self.sites)]
        cranes = [
            crane if crane.position is None else crane._replace(position=-crane.position)
            for crane in reversed(self.cranes)
        ]
        return Rail(sites, cranes, self.travel)

    def mirror(self, visits: Iterable[Visit]) -> list[Visit]:
        cranes, sites = len(self.cranes) - 1, len(self.sites) - 1
        return [Visit(cranes - crane, sites - site, tasks) for crane, site, tasks in visits]

    def times(
        self, visits: Iterable[Visit], margin: float = 0.0
    ) -> tuple[list[float], list[float]]:
        """When each visit starts, and when each crane ends. `margin` lengthens every handover.

        A crane's place is its position less the room that the cranes before it need. Two cranes
        are too near exactly when their places are in the wrong order.
        """
        sites, cranes, travel = self
        free = [0.0] * len(cranes)
        trails: list[list[tuple[int, float]]] = [[] for _ in cranes]
        lowest, highest = [_FAR] * len(cranes), [-_FAR] * len(cranes)
        for index, crane in enumerate(cranes):
            if crane.position is not None:
                lowest[index] = highest[index] = place = crane.position - CRANE_GAP * index
                trails[index].append((place, crane.ready))
        made, starts = [0] * len(sites), []
        for index, at, tasks in visits:
            crane, site, trail = cranes[index], sites[at], trails[index]
            place = site.position - CRANE_GAP * index
            start = trail[-1][1] + travel * abs(place - trail[-1][0]) if trail else crane.ready
            for other, other_trail in enumerate(trails):
                if highest[other] > place if other < index else lowest[other] < place:
                    side = (other < index) - (other > index)
                    for other_place, end in reversed(other_trail):
                        if (short := side * (other_place - place)) > 0:
                            start = max(start, end + travel * short + margin)
                            break
            first = made[at]
            made[at] = first + tasks
            free[index] = end = site.end(first, first + tasks, crane, start)
            trail.append((place, end))
            starts.append(start)
            if place < lowest[index]:
                lowest[index] = place
            if place > highest[index]:
                highest[index] = place
        return starts, free

    def finish(self, visits: Iterable[Visit]) -> float:
        return max(self.times(visits)[1])

    def in_time_order(self, visits: Sequence[Visit]) -> list[Visit]:
        """The same plan, listed by start."""
        starts = self.times(visits)[0]
        return [visits[index] for index in sorted(range(len(visits)), key=starts.__getitem__)]

    def lower_bound(self) -> float:
        """The work shared evenly, or that of two sites too near to be worked at once."""
        work = {site.position: site.before[-1] for site in self.sites}
        near = max(sum(work.get(at + step, 0) for step in range(CRANE_GAP)) for at in work)
        shared = sum(work.values()) / sum(1 / crane.pace for crane in self.cranes)
        fastest = min(crane.pace for crane in self.cranes)
        return min(crane.ready for crane in self.cranes) + max(shared, near * fastest)


_FAR = 10**9
