"""How a run's seconds and generations are shared between its stages."""

from dataclasses import replace

from scload_core.model import Settings
from scload_core.search.budget import SearchBudget

DEFAULT_SECONDS = {"hybrid": 10.0, "exact": 60.0}
PAPER_GENERATIONS = 1000

DRAFT_SHARE, ROUTING_SHARE = 0.08, 1 / 3
"""Where the choice of containers may change the routes: a first quick pass's share of the run,
and the routes' share of each pass."""

NAMING_GENERATIONS, NAMING_SHARE, NAMING_S = 12, 0.2, 1.0
"""Enough to choose well among the containers of fixed stops: the lesser of the two times."""


def with_default_limit(settings: Settings, move_picks: bool) -> Settings:
    if settings.seconds is not None or settings.generations is not None:
        return settings
    if settings.engine == "paper":
        return replace(settings, generations=PAPER_GENERATIONS)
    return replace(settings, seconds=DEFAULT_SECONDS[settings.engine] * (2 if move_picks else 1))


def share(settings: Settings, part: float) -> Settings:
    seconds, generations = settings.seconds, settings.generations
    return replace(
        settings,
        seconds=None if seconds is None else seconds * part,
        generations=None if generations is None else round(generations * part),
    )


def for_routes(limits: Settings, *, by_container: bool, move_picks: bool) -> Settings:
    if move_picks:
        return share(limits, ROUTING_SHARE)
    if by_container and limits.seconds:
        return _rest(limits, min(NAMING_SHARE * limits.seconds, NAMING_S), 0)
    return limits


def rest(search: SearchBudget) -> Settings:
    """The limits that the search has not used up."""
    return _rest(search.settings, search.elapsed_s, search.generations)


def _rest(settings: Settings, used_s: float, used_generations: int) -> Settings:
    seconds, generations = settings.seconds, settings.generations
    return replace(
        settings,
        seconds=None if seconds is None else max(0.0, seconds - used_s),
        generations=None if generations is None else max(0, generations - used_generations),
    )
