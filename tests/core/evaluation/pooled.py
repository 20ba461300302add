"""A machine that is tied to no crane, and works in a given order."""

from scload_core.model import Assignment, Crane, Fleet, Machine, Plan, Route, Step, Stop
from scload_core.result import Result
from tests.core.tiny import A1, A2, B1, by_bay


def one_machine_for_two_cranes():
    first, second = Crane("QC1", (Step("SIN20", 1),)), Crane("QC2", (Step("SIN20", 2),))
    problem = by_bay(first, second, fleet=Fleet(pool=(Machine("SC1", A1),)))
    routes = Route("QC1", (Stop(0, A2, 1),)), Route("QC2", (Stop(0, A2, 1), Stop(0, B1, 1)))
    order = ("QC2", 1), ("QC1", 1), ("QC2", 2)
    plan = Plan(routes, dispatch=tuple(Assignment(*move, "SC1") for move in order))
    return Result(problem=problem, plan=plan, nearest=plan)
