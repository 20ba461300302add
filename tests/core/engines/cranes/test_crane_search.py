import pytest

from scload_core.engines.cranes.search import SearchParams, search
from scload_core.engines.cranes.tasks import Rail, RailCrane, Site, Task
from scload_core.model import Break
from tests.core.engines.cranes.kim_park_cases import cases, checked_finish, solved


def planned(sites, cranes):
    rail = Rail([Site(at, tasks) for at, tasks in sites.items()], cranes, 1)
    visits = search(rail, SearchParams())
    return visits, rail.finish(visits)


@pytest.mark.parametrize("case", cases()[::15], ids=lambda case: case["name"])
def test_published_cases_are_solved_within_the_rules(case):
    assert checked_finish(case, solved(case)) <= 1.01 * case["optimum"]


def test_the_same_input_gives_the_same_plan():
    assert solved(cases()[25]) == solved(cases()[25])


def test_two_cranes_share_a_site_to_end_together():
    visits, finish = planned(dict.fromkeys((0, 4, 8), [Task(10)] * 20), [RailCrane()] * 2)
    assert finish == 304
    assert [visit.tasks for visit in visits if visit.site == 1] == [10, 10]


def test_a_slow_crane_gets_less():
    sites = dict.fromkeys(range(0, 24, 4), [Task(10)] * 10)
    visits, _ = planned(sites, [RailCrane(pace=2), RailCrane()])
    assert sum(visit.tasks for visit in visits if visit.crane == 0) == 20


def test_a_crane_turns_back_for_a_site_that_is_released_late():
    sites = {0: [Task(50)], 2: [Task(50, release=100)], 4: [Task(50)]}
    visits, finish = planned(sites, [RailCrane()])
    assert (visits[-1].site, finish) == (1, 156)


def test_a_task_that_does_not_fit_before_a_break_waits_for_its_end():
    assert planned({0: [Task(10)] * 3}, [RailCrane(ready=5, breaks=(Break(20, 40),))])[1] == 60
