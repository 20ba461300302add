import numpy as np
import pytest
from hypothesis import given

from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.search.leg import leg
from scload_core.search.roads import NOWHERE, leg_costs
from tests.core.engines.routes.small_problems import small_problems


@given(small_problems())
def test_arrays_and_kernels_measure_as_the_layout_does(problem):
    work = RemainingProblem(problem)
    roads, rows = work.arrays.roads, np.arange(len(work.bays))
    metres = np.array([[problem.layout.distance(a, b) for b in work.bays] for a in work.bays])
    assert leg_costs(roads, rows[:, None], rows[None, :]) == pytest.approx(metres)
    assert np.array([[leg(roads, a, b) for b in rows] for a in rows]) == pytest.approx(metres)
    assert leg(roads, NOWHERE, 0) == leg_costs(roads, 0, NOWHERE) == 0
