import pytest

from scload_core.model import Settings
from scload_core.solve import solve
from tests.support import load_case


@pytest.mark.parametrize(
    ("case", "metres"),
    [("pusan-qc2", 744), ("pusan", 1685), ("surplus-800", 14096), ("scattered-1500", 41559.5)],
)
def test_nearest_gives_the_reference_travel(case, metres):
    result = solve(load_case(case), Settings(engine="nearest"))
    assert (result.travel_m, result.saving, result.lower_bound_m) == (metres, 0, None)
