"""The stages that choose a container for each move. Costs here are seconds.

The search is imported late, as numba is slow to import.
"""

from dataclasses import replace

from scload_core.model import Plan, Settings
from scload_core.planning.tracker import Tracker
from scload_core.search import SearchBudget

NAMING_GENERATIONS, NAMING_SHARE, NAMING_S = 12, 0.2, 1.0
"""Enough to choose well among the containers of fixed stops. The shorter of the two times holds."""


def before_naming(limits: Settings) -> Settings:
    """The limits, less the time that `name_containers` needs."""
    if not limits.seconds:
        return limits
    return replace(limits, seconds=limits.seconds - min(NAMING_SHARE * limits.seconds, NAMING_S))


def name_containers(tracker: Tracker, plan: Plan, limits: Settings) -> Plan:
    """Choose among the containers at each stop. The routes stay, so nothing is charted."""
    from scload_core.engines.containers.choose import choose_containers

    budget = SearchBudget(replace(limits, generations=NAMING_GENERATIONS), tracker.stop)
    return choose_containers(tracker.problem, plan, budget, move_picks=False)


def search_containers(tracker: Tracker, plan: Plan, limits: Settings) -> Plan:
    """Choose among all containers, moving picks to other bays and cranes where that pays."""
    from scload_core.engines.containers.choose import choose_containers

    budget = tracker.stage_budget(limits, tracker.report)
    return choose_containers(tracker.problem, plan, budget, move_picks=True)
