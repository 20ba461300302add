"""The process of `cp_sat.travel_m`: a problem as JSON in, rows of (step, lot, quantity) out."""

import json
import sys

from ortools.sat.python import cp_model


def solve(quantities, stocks, cranes, parameters):
    model, total = cp_model.CpModel(), cp_model.LinearExpr.sum
    by_step, by_lot, routes, costs = [[] for _ in quantities], [[] for _ in stocks], [], []
    for crane in cranes:
        drives = [(tail, head, model.new_bool_var("")) for tail, head, *_ in crane["arcs"]]
        for (*_, cost, hinted), (*_, drive) in zip(crane["arcs"], drives, strict=True):
            costs.append(cost * drive)
            model.add_hint(drive, hinted)
        skips, visits = [], {}
        for node, (step, lot, hinted) in enumerate(crane["visits"], start=1):
            most = min(quantities[step], stocks[lot])
            skip, take = model.new_bool_var(""), model.new_int_var(0, most, "")
            model.add(take <= most * (1 - skip))
            model.add(take >= 1 - skip)
            model.add_hint(take, hinted)
            model.add_hint(skip, not hinted)
            skips.append((node, node, skip))
            by_step[step].append(take)
            by_lot[lot].append(take)
            visits[node] = step, lot, take
        model.add_circuit(drives + skips)
        routes.append((drives, visits))
    for takes, quantity in zip(by_step, quantities, strict=True):
        model.add(total(takes) == quantity)
    for takes, stock in zip(by_lot, stocks, strict=True):
        model.add(total(takes) <= stock)
    model.minimize(total(costs))
    solver = cp_model.CpSolver()
    for name, value in parameters.items():
        setattr(solver.parameters, name, value)
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return None
    return [visit for route in routes for visit in driven(solver, *route)]


def driven(solver, drives, visits):
    onward = {tail: head for tail, head, drive in drives if solver.value(drive)}
    node = 0
    while node := onward[node]:
        step, lot, take = visits[node]
        yield step, lot, solver.value(take)


if __name__ == "__main__":
    print(json.dumps(solve(**json.load(sys.stdin))))
