"""Sharing a run's seconds and generations between its stages."""

from dataclasses import replace

from scload_core.engines import RouteEngine
from scload_core.model import Settings
from scload_core.search import SearchBudget


def or_default(settings: Settings, engine: RouteEngine, time_factor: float = 1) -> Settings:
    """The settings, with the engine's stop rules if they have none."""
    if settings.seconds is not None or settings.generations is not None:
        return settings
    seconds = engine.default_seconds and engine.default_seconds * time_factor
    return replace(settings, seconds=seconds, generations=engine.default_generations)


def share(limits: Settings, part: float) -> Settings:
    seconds, generations = limits.seconds, limits.generations
    return replace(
        limits,
        seconds=None if seconds is None else seconds * part,
        generations=None if generations is None else round(generations * part),
    )


def less(limits: Settings, seconds: float) -> Settings:
    return replace(limits, seconds=limits.seconds and max(0.0, limits.seconds - seconds))


def left(limits: Settings, spent: SearchBudget) -> Settings:
    """What remains of the limits after a search."""
    generations = limits.generations
    return replace(
        less(limits, spent.elapsed_s),
        generations=None if generations is None else max(0, generations - spent.generations),
    )
