"""Check a plan and measure it."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from scload_core.evaluation.figures import Evaluation, MachineFigures, RouteFigures
from scload_core.evaluation.ordering import simulate
from scload_core.evaluation.simulator import Simulator, by_machine, released_s, ship_bay_after
from scload_core.model import Machine, Move, Plan, Problem
from scload_core.rules.findings import cargo_findings
from scload_core.rules.inversions import inverted_cells
from scload_core.rules.verify import verify


def evaluate(problem: Problem, plan: Plan) -> Evaluation:
    """Measure the plan, or raise InvalidPlanError if it breaks a rule."""
    return measure(simulate(problem, verify(problem, plan), plan.dispatch))


def measure(simulator: Simulator) -> Evaluation:
    """Add up the moves of a shift that has been simulated to its end."""
    problem, quayside, by_crane = simulator.problem, simulator.quayside, simulator.moves()
    equipment, fleet = problem.equipment, {machine.name: machine for machine in problem.machines}
    machines = tuple(
        _machine_figures(problem, fleet.get(name) or Machine(name), moves)
        for name, moves in by_machine(problem, by_crane).items()
    )
    setups = Counter(
        move.crane
        for figures in machines
        for move, set_up in zip(figures.moves, figures.set_up, strict=True)
        if set_up
    )
    return_m = {figures.machine.crane: figures.return_m for figures in machines}
    routes = tuple(
        RouteFigures(
            crane=crane,
            moves=tuple(moves),
            travel_m=sum([move.metres for move in moves]) + return_m.get(crane, 0.0),
            return_m=return_m.get(crane, 0.0),
            setups=setups[crane],
            rehandles=sum([len(move.blockers) for move in moves]),
            finish_s=quayside.free_s[index],
            breaks=problem.schedule.cranes[index].breaks,
            list_lifts=partial(quayside.timed_lifts, index),
        )
        for index, (crane, moves) in enumerate(by_crane.items())
    )
    travel_m = sum(figures.travel_m for figures in machines)
    rehandles = sum(figures.rehandles for figures in machines)
    moves = [move for route in routes for move in route.moves]
    inverted = inverted_cells(problem, moves)
    machine_s = (
        travel_m / equipment.speed_m_s
        + setups.total() * equipment.setup_s
        + rehandles * equipment.rehandle_s
    )
    cost_s = machine_s + len(inverted) * problem.inversion_s
    finish_s = max(quayside.free_s, default=0.0)
    return Evaluation(
        routes=routes,
        machines=machines,
        travel_m=travel_m,
        setups=setups.total(),
        rehandles=rehandles,
        inverted_cells=inverted,
        machine_s=machine_s,
        cost_s=cost_s,
        objective_s=cost_s + finish_s * problem.finish_price,
        finish_s=finish_s,
        list_findings=partial(cargo_findings, problem, moves),
    )


def _machine_figures(problem: Problem, machine: Machine, moves: Sequence[Move]) -> MachineFigures:
    bays = [machine.start or moves[0].bay, *[move.bay for move in moves]] if moves else []
    from_quay = [False, *[move.drop_s is not None for move in moves]]
    set_up = [came or m.bay != bay for m, bay, came in zip(moves, bays, from_quay, strict=False)]
    return_m = finish_s = 0.0
    if moves:
        if machine.finish:
            layout, ship_bay = problem.layout, ship_bay_after(problem, moves[-1])
            if ship_bay is None:
                return_m = layout.distance(bays[-1], machine.finish)
            else:
                return_m = layout.quay_distance(machine.finish, ship_bay)
            bays.append(machine.finish)
        finish_s = released_s(problem, moves[-1]) + return_m / problem.equipment.speed_m_s
    return MachineFigures(
        machine=machine,
        moves=tuple(moves),
        bays=tuple(bays),
        travel_m=sum([move.metres for move in moves]) + return_m,
        return_m=return_m,
        set_up=tuple(set_up),
        rehandles=sum([len(move.blockers) for move in moves]),
        finish_s=finish_s,
        equipment=problem.equipment,
    )
