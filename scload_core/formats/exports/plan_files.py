"""The files of `--routes`, `--moves`, `--timetable` and `--summary`, which scripts read."""

import csv
import io
import json
from collections.abc import Iterable, Sequence

from scload_core.formats.formulas import escape_formula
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


def timetable_csv(result: Result) -> bytes:
    """One row a container, with its machine and its times. `drop_s` is empty under relay."""
    header = "crane", "move", "machine", "container", "cell", "start_s", "drop_s", "lift_s"
    rows = (
        (
            *(move.crane, move.number, move.machine, move.pick.container, move.cell),
            *(s if s is None else round(s, 3) for s in (move.start_s, move.drop_s, move.lift_s)),
        )
        for move in result.evaluation.moves
    )
    return csv_text((header, *rows)).encode()


def summary_json(result: Result) -> bytes:
    """The plan's figures."""
    evaluation, bound, fleet = result.evaluation, result.lower_bound_m, result.problem.fleet
    yardstick = result.nearest_evaluation
    summary = {
        "travel_m": round(evaluation.travel_m, 6),
        "lower_bound_m": None if bound is None else round(bound, 6),
        "optimal": bool(result.optimal),
        "generations": int(result.generations),
        "search_s": round(result.search_s, 3),
        "engine": result.engine_ran,
        "objective": result.settings.objective_for(result.problem),
        "nearest_travel_m": round(yardstick.travel_m, 6),
        "setups": evaluation.setups,
        "rehandles": evaluation.rehandles,
        "inversions": evaluation.inversions,
        "cost_s": round(evaluation.cost_s, 3),
        "finish_s": round(evaluation.finish_s, 3),
        "finish_bound_s": round(result.finish_bound_s, 3),
        "machine_s": round(evaluation.machine_s, 3),
        "objective_s": round(evaluation.objective_s, 3),
        "proved": result.proved or None,
        "machines": len(result.problem.machines),
        "pooled": bool(fleet.pool),
        "operation": fleet.operation,
        "yardstick": "nearest" if fleet.as_in_paper else "dispatcher",
        "nearest_finish_s": round(yardstick.finish_s, 3),
        "nearest_rehandles": yardstick.rehandles,
        "nearest_inversions": yardstick.inversions,
        "notes": result.notes,
    }
    return (json.dumps(summary, indent=2) + "\n").encode()


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """Every CSV that scload writes is made here, so that no name in one can run as a formula."""
    stream = io.StringIO()
    safe = ([escape_formula(v) if isinstance(v, str) else v for v in row] for row in rows)
    csv.writer(stream).writerows(safe)
    return stream.getvalue()
