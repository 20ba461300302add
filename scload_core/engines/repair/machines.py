"""The dispatch of a repair: the old order and machines, as far as they can still be worked."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace

from scload_core.engines.repair.old_plan import OldPlan
from scload_core.errors import InvalidPlanError
from scload_core.evaluation.ordering import serving_order, simulate
from scload_core.evaluation.simulator import MachineState, Simulator
from scload_core.model import Assignment, Pick, Plan
from scload_core.rules.matching.graph import MoveIndex


def with_dispatch(old: OldPlan, before: Plan, plan: Plan) -> Plan:
    """The plan with a machine for every move. `before` is the plan that is being mended."""
    pooled = bool(old.problem.fleet.pool)
    if not pooled and (not before.dispatch or any(m.pooled_machine for m in old.moves.values())):
        return plan
    picks = {route.crane: list(route.picks()) for route in plan.routes}
    for order in _orders(old, before):
        dispatch = _with_machines(old, order, picks)
        try:
            simulate(old.problem, picks, dispatch)
        except InvalidPlanError:  # it deadlocks
            continue
        return replace(plan, dispatch=dispatch)
    return plan


def _orders(old: OldPlan, before: Plan) -> Iterator[list[MoveIndex]]:
    """The old order of picks; then that with each crane's picks in turn; then one that is safe."""
    place = {(crane, move): index for index, (crane, move, _) in enumerate(before.dispatch)}
    known = sorted(
        old.moves, key=lambda k: (place.get(((m := old.moves[k]).crane, m.number), -1), m.start_s)
    )
    rank, in_turn = {key: index for index, key in enumerate(known)}, dict[MoveIndex, int]()
    for crane, index in old.open:
        latest = in_turn.get((crane, index - 1), -1)
        in_turn[crane, index] = max(latest, rank.setdefault((crane, index), latest))
    for ranks in (rank, in_turn):
        yield [key for _, key in sorted((ranks[key], key) for key in old.open)]
    cranes = old.problem.schedule.cranes
    yield [(cranes[crane].name, move) for crane, move in serving_order(old.problem)]


def _with_machines(
    old: OldPlan, order: list[MoveIndex], picks: Mapping[str, list[Pick]]
) -> tuple[Assignment, ...]:
    """A move without a machine goes to the one that can start soonest.

    A driver who has yet to make the next moves on the sheet is asked only if all of them have.
    """
    problem = old.problem
    if not problem.fleet.pool:
        return tuple(Assignment(crane, index + 1, crane) for crane, index in order)
    simulator = Simulator(problem)
    working = {name: s for name, s in simulator.machines.items() if name not in problem.fleet.out}
    machine = {key: move.machine for key, move in old.moves.items() if move.machine in working}
    committed = Counter(machine[key] for key in old.next if key in machine)
    place = {crane.name: index for index, crane in enumerate(problem.schedule.cranes)}

    def readiness(state: MachineState, pick: Pick) -> tuple[bool, bool, float]:
        laden = not simulator.is_free(state)
        _, arrival_s, setup_s = simulator.drive(state, pick.bay)
        return laden, committed[state.machine.name] > 0, arrival_s + setup_s

    for key in order if len(machine) < len(order) else ():
        crane, pick = place[key[0]], picks[key[0]][key[1]]
        if key not in machine:
            machine[key] = min((readiness(s, pick), name) for name, s in working.items())[1]
        elif key in old.next:
            committed[machine[key]] -= 1
        state = working[machine[key]]
        simulator.is_free(state)
        simulator.pick(state, crane, key[1], pick, simulator.trailer_s(crane, key[1]) or 0.0)
    return tuple(Assignment(crane, index + 1, machine[crane, index]) for crane, index in order)
