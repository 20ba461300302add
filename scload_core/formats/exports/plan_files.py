"""The files of `--routes`, `--moves` and `--summary`. Scripts read them, so names stay exact."""

import csv
import io
import json
from collections.abc import Iterable, Sequence

from scload_core.result import Result


def routes_csv(result: Result) -> bytes:
    """One row a stop, each crane's in driving order."""
    header = "crane", "sequence", "block", "bay", "group", "quantity"
    rows = (
        (c.name, c.sequence(stop.step), *stop.bay, c.steps[stop.step].group, stop.quantity)
        for c in result.problem.schedule.cranes
        for stop in result.plan.route(c.name).stops
    )
    return csv_text((header, *rows)).encode()


def moves_csv(result: Result) -> bytes:
    """One row a container. Its number and cell are empty where the input gives none."""
    header = "crane", "move", "container", "cell", "start_s"
    rows = (
        (move.crane, move.number, move.pick.container, move.cell, round(move.start_s, 3))
        for move in result.evaluation.moves
    )
    return csv_text((header, *rows)).encode()


def summary_json(result: Result) -> bytes:
    """The plan's figures."""
    evaluation, bound = result.evaluation, result.lower_bound_m
    summary = {
        "travel_m": round(evaluation.travel_m, 6),
        "lower_bound_m": None if bound is None else round(bound, 6),
        "optimal": bool(result.optimal),
        "generations": int(result.generations),
        "search_s": round(result.search_s, 3),
        "engine": result.settings.engine,
        "objective": result.settings.objective_for(result.problem),
        "nearest_travel_m": round(result.nearest_evaluation.travel_m, 6),
        "setups": evaluation.setups,
        "rehandles": evaluation.rehandles,
        "inversions": evaluation.inversions,
        "cost_s": round(evaluation.cost_s, 3),
        "finish_s": round(evaluation.finish_s, 3),
    }
    return (json.dumps(summary, indent=2) + "\n").encode()


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    return stream.getvalue()
