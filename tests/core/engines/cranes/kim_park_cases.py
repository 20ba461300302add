"""The cases of Kim and Park, and their rules written out without the product's timing."""

import json
from itertools import combinations

from scload_core.engines.cranes.search import SearchParams, search
from scload_core.engines.cranes.tasks import Rail, RailCrane, Site, Task
from tests.support import CASES


def cases():
    return json.loads((CASES / "kim-park.json").read_text())


def solved(case):
    """Each task's crane and start. The cases list a bay's tasks in their order of precedence."""
    bays = sorted(set(case["bays"]))
    tasks = [[task for task, at in enumerate(case["bays"]) if at == bay] for bay in bays]
    sites = [
        Site(b, [Task(case["times"][t]) for t in own]) for b, own in zip(bays, tasks, strict=True)
    ]
    rail = Rail(sites, [RailCrane(position=start) for start in case["crane_starts"]], 1)
    visits, plan = search(rail, SearchParams()), [None] * len(case["times"])
    for (crane, site, count), start in zip(visits, rail.times(visits)[0], strict=True):
        for _ in range(count):
            task = tasks[site].pop(0)
            plan[task] = crane, start
            start += case["times"][task]
    return plan


def checked_finish(case, plan):
    """The finish, if the plan keeps every rule. A crane's start is a task of no time."""
    work = [
        (start, start + time, crane, bay)
        for (crane, start), time, bay in zip(plan, case["times"], case["bays"], strict=True)
    ]
    assert all(work[first][1] <= work[then][0] for first, then in case["before"])
    work += [(0, 0, crane, bay) for crane, bay in enumerate(case["crane_starts"])]
    for (_, end, crane, bay), (start, _, other, other_bay) in combinations(sorted(work), 2):
        apart = other_bay - bay if other > crane else bay - other_bay
        short = abs(apart) if other == crane else 2 * abs(other - crane) - apart
        if other == crane or short > 0:
            assert start >= end + short, f"{case['name']}: bays {bay} and {other_bay} at {start}"
    return max(end for _, end, _, _ in work)
