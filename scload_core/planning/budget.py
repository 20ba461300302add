"""How a run's seconds and generations are shared between its stages."""

from dataclasses import replace

from scload_core.model import Settings

DEFAULT_SECONDS = {"hybrid": 10.0, "exact": 60.0}
PAPER_GENERATIONS = 1000

ROUTING_SHARE = 1 / 3
"""Of a run in which the choice of containers may change the routes afterwards."""

NAMING_GENERATIONS = 12
"""Enough to choose well among the containers of fixed stops."""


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


def rest(settings: Settings, used_s: float, used_generations: int) -> Settings:
    seconds, generations = settings.seconds, settings.generations
    return replace(
        settings,
        seconds=None if seconds is None else max(0.0, seconds - used_s),
        generations=None if generations is None else max(0, generations - used_generations),
    )
