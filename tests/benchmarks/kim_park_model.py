"""CP-SAT's model of a Kim and Park case. It runs in its own process, on JSON from standard input.

It has the full rules, redundant constraints that speed it up, and a whole plan to start from.
"""

import json
import os
import sys
from itertools import combinations

from ortools.sat.python import cp_model


def solve(case, seconds):
    times, bays, homes = case["times"], case["bays"], case["crane_starts"]
    tasks, cranes, first = range(len(times)), range(len(homes)), first_plan(case)
    horizon = max(start + time for (_, start), time in zip(first, times, strict=True))
    model = cp_model.CpModel()

    def variable(low, high, hint):
        made = model.new_int_var(low, high, "")
        model.add_hint(made, int(hint))
        return made

    finish = variable(0, horizon, horizon)
    start = [variable(0, horizon, first[t][1]) for t in tasks]
    crane = [variable(0, len(homes) - 1, first[t][0]) for t in tasks]
    does = [[variable(0, 1, first[t][0] == c) for c in cranes] for t in tasks]
    spans = [model.new_fixed_size_interval_var(start[t], times[t], "") for t in tasks]
    for t in tasks:
        model.add_exactly_one(does[t])
        model.add(crane[t] == sum(c * does[t][c] for c in cranes))
        model.add(start[t] >= sum(abs(bays[t] - homes[c]) * does[t][c] for c in cranes))
        model.add(finish >= start[t] + times[t])
    for a, b in case["before"]:
        model.add(start[b] >= start[a] + times[a])
    for a, b in combinations(tasks, 2):  # tasks are listed by bay
        apart, between = bays[b] - bays[a], crane[b] - crane[a]
        is_clear = 1 <= first[b][0] - first[a][0] <= apart // 2
        clear = variable(0, int(apart > 1), is_clear)
        model.add(between >= 1).only_enforce_if(clear)
        model.add(between <= apart // 2).only_enforce_if(clear)
        ways = [clear]
        for early, late in ((a, b), (b, a)):
            ways.append(variable(0, 1, not is_clear and first[early][1] < first[late][1]))
            pause = start[late] - start[early] - times[early]
            model.add(pause >= apart - 2 * between).only_enforce_if(ways[-1])
            model.add(pause >= 2 * between - apart).only_enforce_if(ways[-1])
        model.add_exactly_one(ways)
    for c in cranes:
        model.add(finish >= sum(times[t] * does[t][c] for t in tasks))
    for bay in set(bays):
        model.add_no_overlap(spans[t] for t in tasks if bays[t] in (bay, bay + 1))
    model.minimize(finish)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = os.cpu_count()
    # On the larger cases, presolve and probing would use up a short limit.
    solver.parameters.cp_model_presolve = len(times) <= 25 or seconds > 5
    solver.parameters.cp_model_probing_level = 0
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return first
    return [(solver.value(crane[t]), solver.value(start[t])) for t in tasks]


def first_plan(case):
    """Each crane gets an equal stretch of the work, and all move towards the higher bays."""
    times, bays, homes = case["times"], case["bays"], case["crane_starts"]
    middle = {
        bay: sum(t * ((b < bay) + (b == bay) / 2) for t, b in zip(times, bays, strict=True))
        for bay in bays
    }
    cranes = [int(middle[bay] * len(homes) / sum(times)) for bay in bays]
    plan, made = [None] * len(times), [(c, home - 2 * c, 0) for c, home in enumerate(homes)]
    for task in sorted(range(len(times)), key=lambda t: -cranes[t]):
        crane, place = cranes[task], bays[task] - 2 * cranes[task]
        start = max(
            end + abs(place - at)
            for other, at, end in made
            if other == crane or (other - crane) * (at - place) < 0
        )
        plan[task] = crane, start
        made.append((crane, place, start + times[task]))
    return plan


if __name__ == "__main__":
    asked = json.load(sys.stdin)
    json.dump([solve(case, asked["seconds"]) for case in asked["cases"]], sys.stdout)
