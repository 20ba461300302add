from dataclasses import replace

from scload_core.engines.containers.least_buried import name_least_buried
from scload_core.evaluation import evaluate
from scload_core.model import Crane, PinnedContainer, Plan, Restrictions, Route, Stop
from tests.core.voyages import A1, B3, box, step, voyage

STACK = box("low", A1), box("middle", A1, tier=2), box("top", A1, tier=3)
PROBLEM = voyage(STACK, Crane("Q", (step("SIN", "0010102 0010104"),), A1))


def named(problem, *containers):
    plan = Plan((Route("Q", (Stop(0, A1, 2, containers),)),))
    return name_least_buried(problem, plan).route("Q").stops[0].containers


def test_it_works_down_a_stack():
    assert named(PROBLEM) == ("top", "middle")


def test_it_keeps_the_names_that_still_serve():
    assert named(PROBLEM, "low", "gone") == ("low", "middle")
    assert named(PROBLEM, "low", "low") == ("low", "middle")


def test_pins_and_holds_overrule_names():
    pin = PinnedContainer("Q", 2, "low")
    limits = Restrictions(pinned_containers=(pin,), held=frozenset({"top"}))
    assert named(replace(PROBLEM, restrictions=limits), "low", "top") == ("middle", "low")


def test_the_carrier_that_arrives_first_takes_the_top():
    far, near = (
        Crane("Q1", (step("SIN", "0010102"),), B3),
        Crane("Q2", (step("SIN", "0050102"),), A1),
    )
    problem = voyage(STACK, far, near)
    plan = name_least_buried(
        problem, Plan(tuple(Route(q, (Stop(0, A1, 1),)) for q in ("Q1", "Q2")))
    )
    assert plan.route("Q2").stops[0].containers == ("top",)
    assert evaluate(problem, plan).rehandles == 0
