from dataclasses import replace

import pytest

from scload_core.model import Cargo, DangerousGoods, Fleet, Oversize, Settings
from scload_core.reports import bounds, cargo_marks, cargo_words, headline, measures, plan_summary
from scload_core.reports.wording import duration, metres
from tests.core.reports.ships import wide_ship
from tests.core.voyages import planned, small_voyage


@pytest.fixture(scope="module")
def balanced():
    return replace(planned(small_voyage()).result, lower_bound_m=10.6)


def test_a_balanced_plan_leads_with_the_finish_and_claims_no_gap(balanced):
    time, travel = duration(balanced.evaluation.finish_s), metres(balanced.travel_m)
    assert headline(balanced) == (
        f"Loaded in {time} (nearest-bay: {time}), 1 rehandle (1), {travel} driven ({travel})"
    )
    finish, driving = bounds(balanced)
    assert "no plan ends in under" in finish
    assert driving == "No plan drives less than 10 m."


def test_a_finish_that_had_no_price_comes_last(balanced):
    result = replace(balanced, problem=replace(balanced.problem, finish_price=0))
    assert headline(result).startswith("1 rehandle (nearest-bay: 1), ")
    assert len(bounds(result)) == 1


def test_travel_stays_metres(balanced):
    result = replace(balanced, settings=Settings(objective="travel"))
    assert headline(result).startswith(
        f"{metres(result.travel_m)}, the same as nearest-bay, at most"
    )


def test_a_pool_is_measured_against_the_dispatcher():
    result = planned(replace(small_voyage(), fleet=Fleet().resized(3))).result
    assert "(the dispatcher: " in headline(result)
    assert "nearest-bay" not in "".join(plan_summary(result))


def test_penalties_are_not_shown_as_time(balanced):
    figures = balanced.evaluation
    shown = {measure.name: measure.text(figures) for measure in measures([balanced])}
    assert figures.cost_s > figures.machine_s
    assert shown["Driving, set-ups, rehandles"] == duration(figures.machine_s)
    assert shown["Total cost"] == f"{figures.objective_s:,.0f}"


def test_the_console_has_the_headline_and_the_engine_that_ran(balanced):
    result = replace(balanced, settings=Settings(engine="exact"), engine="hybrid")
    lines = plan_summary(result)
    assert lines[0] == headline(result)
    assert any(line.startswith("Engine hybrid,") for line in lines)


def test_the_console_counts_all_exceptions_and_lists_the_first():
    lines = plan_summary(wide_ship(8, rows=16).result)
    heading = next(line for line in lines if line.startswith("Weight exceptions: "))
    listed = lines[lines.index(heading) + 1 :]
    assert listed[10].startswith(f"  and {int(heading.split()[-1]) - 10} more")


def test_special_cargo_has_marks_and_words():
    goods = DangerousGoods("6.1", "2810"), DangerousGoods("3", "1263")
    cargo = Cargo(dangerous=goods, oversize=Oversize(top_cm=40), live_reefer=True, temperature_c=4)
    assert cargo_marks(cargo) == ("IMDG 3/6.1", "OOG", "RF +4°C")
    assert cargo_words(cargo)[1:3] == (
        "Dangerous goods: class 3, UN 1263",
        "Oversize: 40 cm on top",
    )
    assert cargo_marks(Cargo(dangerous=(DangerousGoods(),), empty=False)) == ("IMDG",)
