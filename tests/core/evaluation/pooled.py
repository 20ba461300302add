"""A machine that is tied to no crane, timed by the simulator in a given order."""

from scload_core.evaluation.evaluate import measure
from scload_core.evaluation.simulator import Simulator
from scload_core.model import Crane, Machine, Pick, Plan, Route, Step
from scload_core.result import Result
from tests.core.tiny import A1, A2, B1, by_bay


def one_machine_for_two_cranes():
    first, second = Crane("QC1", (Step("SIN20", 1),)), Crane("QC2", (Step("SIN20", 2),))
    problem = by_bay(first, second)
    vars(problem)["machines"] = (Machine("SC1", A1),)
    simulator = Simulator(problem)
    machine = simulator.machines["SC1"]
    for crane, index, bay in ((second, 0, A2), (first, 0, A2), (second, 1, B1)):
        simulator.drive(machine, bay)
        simulator.lift(crane, simulator.pick(machine, Pick(0, bay, ""), crane, index))
    routes = (Route.from_picks(c, (m.pick for m in own)) for c, own in simulator.moves.items())
    plan, figures = Plan(tuple(routes)), measure(problem, simulator.moves)
    result = Result(problem=problem, plan=plan, nearest=plan)
    vars(result).update(evaluation=figures, nearest_evaluation=figures)
    return result
