"""Check a plan and measure it."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from scload_core.evaluation.figures import Evaluation, MachineFigures, RouteFigures
from scload_core.evaluation.simulator import time_moves
from scload_core.model import Cell, Machine, Move, Plan, Problem
from scload_core.rules.verify import verify

WEIGHT_TOLERANCE_KG = 2000


def evaluate(problem: Problem, plan: Plan) -> Evaluation:
    """Measure the plan, or raise InvalidPlanError if it breaks a rule."""
    return measure(problem, time_moves(problem, verify(problem, plan)))


def measure(problem: Problem, by_crane: Mapping[str, Sequence[Move]]) -> Evaluation:
    """Add up the timed moves of each crane, whichever machines make them."""
    equipment, by_machine = problem.equipment, problem.by_machine(by_crane)
    setups: Counter[str] = Counter()
    machines = []
    for machine in problem.machines:
        figures, setups_by_crane = _machine_figures(problem, machine, by_machine[machine.name])
        machines.append(figures)
        setups.update(setups_by_crane)
    return_m = {figures.machine.crane: figures.return_m for figures in machines}
    routes = tuple(
        RouteFigures(
            crane=crane,
            moves=tuple(moves),
            travel_m=sum([move.metres for move in moves]) + return_m.get(crane, 0.0),
            return_m=return_m.get(crane, 0.0),
            setups=setups[crane],
            rehandles=sum([len(move.blockers) for move in moves]),
            finish_s=moves[-1].lift_s + equipment.crane_cycle_s if moves else 0.0,
            equipment=equipment,
        )
        for crane, moves in by_crane.items()
    )
    travel_m = sum(figures.travel_m for figures in machines)
    rehandles = sum(figures.rehandles for figures in machines)
    inverted = _inverted_cells(move for route in routes for move in route.moves)
    return Evaluation(
        routes=routes,
        machines=tuple(machines),
        travel_m=travel_m,
        setups=setups.total(),
        rehandles=rehandles,
        inverted_cells=inverted,
        cost_s=travel_m / equipment.speed_m_s
        + setups.total() * equipment.setup_s
        + rehandles * equipment.rehandle_s
        + len(inverted) * problem.inversion_s,
        finish_s=max((route.finish_s for route in routes), default=0.0),
    )


def _machine_figures(
    problem: Problem, machine: Machine, moves: Sequence[Move]
) -> tuple[MachineFigures, Counter[str]]:
    """The machine's figures, and how many of its set-ups are for each crane."""
    bays = [machine.start or moves[0].bay, *[move.bay for move in moves]] if moves else []
    setups = Counter([m.crane for m, origin in zip(moves, bays, strict=False) if m.bay != origin])
    return_m = 0.0
    if moves and machine.finish:
        return_m = problem.layout.distance(bays[-1], machine.finish)
        bays.append(machine.finish)
    figures = MachineFigures(
        machine=machine,
        moves=tuple(moves),
        bays=tuple(bays),
        travel_m=sum([move.metres for move in moves]) + return_m,
        return_m=return_m,
        setups=setups.total(),
        rehandles=sum([len(move.blockers) for move in moves]),
        finish_s=moves[-1].end_s + return_m / problem.equipment.speed_m_s if moves else 0.0,
        equipment=problem.equipment,
    )
    return figures, setups


def _inverted_cells(moves: Iterable[Move]) -> frozenset[Cell]:
    aboard = {
        move.cell: move.container.weight_kg
        for move in moves
        if move.cell and move.container and move.container.weight_kg is not None
    }
    return frozenset(
        cell
        for cell, kg in aboard.items()
        if kg > aboard.get(cell.beneath, kg) + WEIGHT_TOLERANCE_KG
    )
