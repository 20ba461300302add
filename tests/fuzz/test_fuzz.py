"""A short, seeded run of the fuzzer. `long_run.py` goes on from here."""

import pytest

from tests.fuzz.targets import attempt, targets


@pytest.mark.parametrize("name", targets())
def test_damage_gives_a_result_or_an_input_error(name):
    assert targets()[name][1], "there is nothing to damage"
    for seed in range(150):
        attempt(name, seed)
