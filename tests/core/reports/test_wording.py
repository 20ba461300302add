from dataclasses import replace

import pytest

from scload_core.model import Settings
from scload_core.reports import headline, wording
from scload_core.reports.headlines import saving
from scload_core.solve import solve
from tests.support import load_case


@pytest.fixture(scope="module")
def nearest():
    return solve(load_case("pusan"), Settings(engine="nearest"))


@pytest.mark.parametrize(
    ("bound", "optimal", "ending"),
    [
        (None, False, ""),
        (1685, True, ", proved optimal"),
        (1685, False, ", no plan drives less"),
        (1560, False, ", at most 9% above the optimum"),  # 8.01%, rounded up
        (1684, False, ", at most 0.1% above the optimum"),
    ],
)
def test_the_headline_claims_only_what_is_proved(nearest, bound, optimal, ending):
    result = replace(nearest, lower_bound_m=bound, optimal=optimal)
    assert headline(result) == f"1,685 m, the same as nearest-bay{ending}"


def test_a_saving_and_a_loss_are_told_apart(nearest):
    first, *others = nearest.plan.routes
    a, b, c, *rest = first.stops
    detour = replace(nearest.plan, routes=(replace(first, stops=(a, c, b, *rest)), *others))
    assert saving(replace(nearest, plan=detour)).endswith("% more than nearest-bay")
    assert saving(replace(nearest, nearest=detour)).endswith("% less than nearest-bay")


@pytest.mark.parametrize(
    ("seconds", "clock", "duration"),
    [
        (45, "0:00:45", "45 s"),
        (59.6, "0:01:00", "1 min 00 s"),
        (7190, "1:59:50", "2 h 00 min"),
        (90_300, "25:05:00", "25 h 05 min"),
    ],
)
def test_times(seconds, clock, duration):
    assert (wording.clock(seconds), wording.duration(seconds)) == (clock, duration)
