"""A project as plain JSON values. Every key is spelt out here, since the keys are a promise."""

from collections.abc import Callable
from typing import Any

from scload_core.formats.project_file.versions import Json
from scload_core.model import (
    Container,
    Crane,
    Equipment,
    Layout,
    Move,
    Plan,
    Problem,
    Restrictions,
    Settings,
    Step,
    Yard,
    YardBay,
)
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.project import Project
from scload_core.result import Result


def write_project(project: Project) -> Json:
    problem = project.problem
    return {
        "vessel": project.vessel,
        "voyage": project.voyage,
        "stack_limit_kg": project.stack_limit_kg,
        "group_names": [{"from": old, "to": new} for old, new in project.group_names.items()],
        "settings": _settings(project.settings),
        "problem": _problem(problem),
        "messages": list(map(_message, project.messages)),
        "plan": _result(project.result, problem) if project.result else None,
        "kept_plans": [_result(result, problem) for result in project.kept],
    }


def _problem(problem: Problem, base: Problem | None = None) -> Json:
    """The problem's parts, less those that `base` has too."""
    parts: tuple[tuple[str, Callable[[Problem], Any], Callable[[Any], Any]], ...] = (
        ("layout", lambda p: p.layout, _layout),
        ("yard", lambda p: p.yard, _yard),
        ("cranes", lambda p: p.schedule.cranes, lambda cranes: list(map(_crane, cranes))),
        ("equipment", lambda p: p.equipment, _equipment),
        ("restrictions", lambda p: p.restrictions, _restrictions),
        ("done", lambda p: p.done, lambda moves: list(map(_move, moves))),
        ("inversion_s", lambda p: p.inversion_s, float),
    )
    return {
        key: write(part(problem))
        for key, part, write in parts
        if base is None or part(problem) != part(base)
    }


def _bay(bay: YardBay) -> Json:
    return {"block": bay.block, "bay": bay.bay}


def _layout(layout: Layout) -> Json:
    return {
        "guessed": layout.guessed,
        "blocks": [
            {"name": b.name, "x": b.x, "y": b.y, "bays": b.bays, "bay_pitch": b.bay_pitch}
            for b in layout.blocks
        ],
        "distances": [
            {"from": _bay(origin), "to": _bay(target), "metres": metres}
            for (origin, target), metres in layout.distances.items()
        ],
    }


def _yard(yard: Yard) -> Json:
    return {
        "stock": [{**_bay(s.bay), "group": s.group, "quantity": s.quantity} for s in yard.counts],
        "containers": list(map(_container, yard.containers)),
    }


def _container(container: Container) -> Json:
    return {
        "number": container.number,
        **_bay(container.bay),
        "row": container.row,
        "tier": container.tier,
        "group": container.group,
        "pod": container.pod,
        "size": container.size,
        "type": container.type,
        "weight_kg": container.weight_kg,
    }


def _crane(crane: Crane) -> Json:
    return {
        "name": crane.name,
        "start": _bay(crane.start) if crane.start else None,
        "finish": _bay(crane.finish) if crane.finish else None,
        "sequences": list(crane.sequences),
        "steps": list(map(_step, crane.steps)),
    }


def _step(step: Step) -> Json:
    return {
        "group": step.group,
        "quantity": step.quantity,
        "cells": [{"cell": str(load.cell), "container": load.container} for load in step.loads],
    }


def _equipment(equipment: Equipment) -> Json:
    return {
        "speed_m_s": equipment.speed_m_s,
        "setup_s": equipment.setup_s,
        "handling_s": equipment.handling_s,
        "rehandle_s": equipment.rehandle_s,
        "trailer_s": equipment.trailer_s,
        "trailers": equipment.trailers,
        "crane_moves_per_hour": equipment.crane_moves_per_hour,
    }


def _restrictions(restrictions: Restrictions) -> Json:
    return {
        "pinned_stops": [
            {"crane": pin.crane, "move": pin.move, "quantity": pin.quantity, **_bay(pin.bay)}
            for pin in restrictions.pinned_stops
        ],
        "pinned_containers": [
            {"crane": pin.crane, "move": pin.move, "container": pin.container}
            for pin in restrictions.pinned_containers
        ],
        "closed_bays": list(map(_bay, sorted(restrictions.closed_bays))),
        "closed_blocks": sorted(restrictions.closed_blocks),
        "held": sorted(restrictions.held),
        "keep_named": restrictions.keep_named,
    }


def _move(move: Move) -> Json:
    return {
        "crane": move.crane,
        "move": move.number,
        "step": move.step + 1,
        "group": move.group,
        **_bay(move.bay),
        "container": _container(move.container) if move.container else None,
        "cell": str(move.cell) if move.cell else None,
        "blockers": list(move.blockers),
        "metres": move.metres,
        "leave_s": move.leave_s,
        "bay_wait_s": move.bay_wait_s,
        "start_s": move.start_s,
        "end_s": move.end_s,
        "lift_s": move.lift_s,
        "crane_wait_s": move.crane_wait_s,
    }


def _message(message: StowageMessage) -> Json:
    return {
        "source": message.source,
        "vessel": message.vessel,
        "selects": message.selects,
        "containers": list(map(_entry, message.entries)),
    }


def _entry(entry: StowageEntry) -> Json:
    return {
        "number": entry.container,
        "pod": entry.pod,
        "size": entry.size,
        "type": entry.type,
        "weight_kg": entry.weight_kg,
    }


def _settings(settings: Settings) -> Json:
    return {
        "engine": settings.engine,
        "objective": settings.objective,
        "seconds": settings.seconds,
        "generations": settings.generations,
        "seed": settings.seed,
        "population": settings.population,
        "crossover": settings.crossover,
        "mutation": settings.mutation,
    }


def _result(result: Result, base: Problem) -> Json:
    return {
        "name": result.name,
        "revision": result.revision,
        "lower_bound_m": result.lower_bound_m,
        "optimal": result.optimal,
        "generations": result.generations,
        "search_s": result.search_s,
        "settings": _settings(result.settings),
        "problem": _problem(result.problem, base),
        "routes": _routes(result.plan),
        "nearest_routes": _routes(result.nearest),
    }


def _routes(plan: Plan) -> list[Json]:
    return [
        {
            "crane": route.crane,
            "stops": [
                {
                    "step": stop.step + 1,
                    **_bay(stop.bay),
                    "quantity": stop.quantity,
                    "containers": list(stop.containers),
                }
                for stop in route.stops
            ],
        }
        for route in plan.routes
    ]
