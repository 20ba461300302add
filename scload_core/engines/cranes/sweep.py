"""Plans in which all cranes move one way, by a beam search against a deadline.

The leading crane chooses its work first and never waits for those behind it. Each crane may leave
tasks to the next, which is how two share a site. The best plans are nearly always of this kind
(Bierwirth and Meisel, 2009).
"""

from collections.abc import Iterator
from math import inf
from operator import itemgetter
from typing import NamedTuple

from scload_core.engines.cranes.tasks import Rail, RailCrane, Site, Visit
from scload_core.rules.crane_lifts import CRANE_GAP

_REACH = 7  # how many more sites a crane may visit, behind the first where it leaves work
_SHARES = 4  # into how many parts a long site is cut, to be shared
_CHOICES_PER_STATE = 8
_TRIES_PER_STATE = 6


class _State(NamedTuple):
    """What the leading cranes have done.

    `made` counts each site's tasks, and `trail` has the place and the end of each visit.
    """

    made: tuple[int, ...]
    work_left: float
    trail: tuple[tuple[int, float], ...]
    visits: tuple[Visit, ...]


# A crane's work, chosen from its last visit backwards: its rank, the work that it leaves, the
# latest start and the position of its first visit, the foremost site at which it leaves work, the
# state that it starts from, and its visits as (site, end of the run of tasks).
_Choice = tuple[float, float, float, int | None, int | None, int, tuple[tuple[int, int], ...]]


def sweep(rail: Rail, deadline: float, width: int) -> list[list[Visit]]:
    """Plans that move towards rising positions and aim to end by the deadline, if any."""
    work = sum(site.before[-1] for site in rail.sites)
    states = [_State((0,) * len(rail.sites), work, (), ())]
    for crane in range(len(rail.cranes) - 1, 0, -1):
        states = _next_states(rail, crane, states, deadline, width)
    return [[*state.visits, *_rest(rail, state)] for state in states]


def _rest(rail: Rail, state: _State) -> Iterator[Visit]:
    for at, (site, made) in enumerate(zip(rail.sites, state.made, strict=True)):
        if made < site.size:
            yield Visit(0, at, site.size - made)


def _next_states(
    rail: Rail, crane: int, states: list[_State], deadline: float, width: int
) -> list[_State]:
    clear = [_clear_times(rail, crane, state.trail) for state in states]
    capacity = sum(
        max(0.0, _worked(other, deadline) - _worked(other, other.ready)) / other.pace
        for other in rail.cranes[:crane]
    )
    choices = _choices(rail, crane, states, clear, deadline, width * _CHOICES_PER_STATE)
    choices = sorted((choice for choice in choices if choice[1] <= capacity), key=itemgetter(0))
    found: dict[tuple[int, ...], _State] = {}
    for *_, parent, runs in choices[: width * _TRIES_PER_STATE + 40]:
        state = _extended(rail, crane, states[parent], clear[parent], runs)
        if state.made not in found and _can_end_by(rail, crane - 1, state, deadline):
            found[state.made] = state
            if len(found) == width:
                break
    return list(found.values())


def _choices(
    rail: Rail,
    index: int,
    states: list[_State],
    clear: list[list[float]],
    deadline: float,
    width: int,
) -> list[_Choice]:
    """What the crane could do by the deadline, ranked by the work and travel left to the others."""
    sites, crane, travel = rail.sites, rail.cranes[index], rail.travel
    pace, end = crane.pace, _worked(crane, deadline)
    growing: list[_Choice] = [
        (0, s.work_left, end, None, None, n, ()) for n, s in enumerate(states)
    ]
    complete: list[_Choice] = [
        (s.work_left, s.work_left, 0, None, None, n, ()) for n, s in enumerate(states)
    ]
    top = sites[-1].position
    rest: tuple[float, float, int | None, int | None, int, tuple[tuple[int, int], ...]]
    for at in reversed(range(len(sites))):
        site, grown = sites[at], []
        position, before = site.position, site.before
        arrival = crane.ready
        if crane.position is not None:
            arrival += travel * abs(position - crane.position)
        behind = sites[max(0, at - 1)].position
        for choice in growing:
            _, left, latest, first_at, leaves_at, parent, runs = choice
            made = states[parent].made[at]
            if made == site.size:
                grown.append(choice)
                continue
            until = latest if first_at is None else latest - travel * (first_at - position)
            opens = max(arrival, clear[parent][at], site.released(made, made + 1, pace))
            most = site.fitting(made, (until - _worked(crane, opens)) / pace)
            for last in _run_ends(site, made, most):
                leaves = at if leaves_at is None and last < site.size else leaves_at
                way = travel * ((behind if leaves is None else sites[leaves].position) - top) / pace
                work = before[last] - before[made]
                if work:
                    start, visits = until - pace * work, ((at, last), *runs)
                    if start < _worked(crane, site.released(made, last, pace)):
                        continue
                    rest = (left - work, start, position, leaves, parent, visits)
                    complete.append((left - work + way, *rest))
                else:
                    rest = (left, latest, first_at, leaves, parent, runs)
                if until > arrival and (leaves is None or leaves - at < _REACH):
                    grown.append((left - (until - arrival) / pace + way, *rest))
        grown.sort(key=itemgetter(0))
        growing = grown[:width]
    return complete


def _run_ends(site: Site, made: int, most: int) -> list[int]:
    """Where a crane might stop: at once, after each share, or when its time is up."""
    share = -(-(site.size - made) // _SHARES)
    return [*range(made, most, share), most]


def _extended(
    rail: Rail, index: int, state: _State, clear: list[float], runs: tuple[tuple[int, int], ...]
) -> _State:
    crane, made, left = rail.cranes[index], list(state.made), state.work_left
    now, position = crane.ready, crane.position
    trail, visits = list(state.trail), list(state.visits)
    for at, last in runs:
        site = rail.sites[at]
        if position is not None:
            now += rail.travel * abs(site.position - position)
        now, position = site.end(made[at], last, crane, max(now, clear[at])), site.position
        trail.append((position - CRANE_GAP * index, now))
        visits.append(Visit(index, at, last - made[at]))
        left -= site.before[last] - site.before[made[at]]
        made[at] = last
    return _State(tuple(made), left, tuple(trail), tuple(visits))


def _clear_times(rail: Rail, crane: int, trail: tuple[tuple[int, float], ...]) -> list[float]:
    """For each site, when the leading cranes have left room there for this one."""
    ahead, times, base = sorted(trail, reverse=True), [], -inf
    for site in rail.sites:
        place = site.position - CRANE_GAP * crane
        while ahead and ahead[-1][0] < place:
            other_place, end = ahead.pop()
            base = max(base, end - rail.travel * other_place)
        times.append(base + rail.travel * place)
    return times


def _can_end_by(rail: Rail, crane: int, state: _State, deadline: float) -> bool:
    """False if the leading cranes clear some site too late for what is left there and beside it."""
    pace = min(other.pace for other in rail.cranes[: crane + 1])
    end, position = 0.0, -inf
    clear = _clear_times(rail, crane, state.trail)
    for site, made, opens in zip(rail.sites, state.made, clear, strict=True):
        if made < site.size:
            work = pace * (site.before[-1] - site.before[made])
            opens = max(0.0, opens)
            if site.position - position < CRANE_GAP and end + rail.travel + work > deadline:
                return False
            end, position = opens + work, site.position
            if end > deadline:
                return False
    return True


def _worked(crane: RailCrane, time: float) -> float:
    """The time less the crane's breaks before it."""
    worked = time
    for begin, resume in crane.breaks:
        worked -= max(0.0, min(time, resume) - begin)
    return worked
