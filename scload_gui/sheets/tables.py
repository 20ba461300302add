"""The tables on the sheets, in the planner's language."""

from collections.abc import Iterator

from PySide6.QtCore import QCoreApplication

from scload_core.evaluation import RouteFigures
from scload_core.model import Move
from scload_core.reports.table import Column, Kind, Row, Table, Tick
from scload_core.result import Result


def cranes_table(result: Result) -> Table:
    """Each crane's figures beside those of nearest-bay."""
    columns = (
        Column(QCoreApplication.translate("Sheets", "Crane")),
        Column(QCoreApplication.translate("Sheets", "Moves"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Moves done"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Stops"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Travel (m)"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Nearest-bay travel (m)"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Travel saved"), Kind.SHARE),
        Column(QCoreApplication.translate("Sheets", "Rehandles"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Nearest-bay rehandles"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Finish"), Kind.CLOCK),
        Column(QCoreApplication.translate("Sheets", "Nearest-bay finish"), Kind.CLOCK),
    )
    problem, routes = result.problem, result.evaluation.routes
    stacked = bool(problem.yard.containers)

    def row(name: str, own: tuple[RouteFigures, ...]) -> Row:
        nearest = [result.nearest_evaluation.route(route.crane) for route in own]
        travel_m, nearest_m = (sum(route.travel_m for route in side) for side in (own, nearest))
        return (
            name,
            sum(len(route.moves) for route in own),
            sum(len(problem.done_by_crane[route.crane]) for route in own) if problem.done else None,
            sum(len(result.plan.route(route.crane).stops) for route in own),
            travel_m,
            nearest_m,
            1 - travel_m / nearest_m if nearest_m else None,
            *(sum(r.rehandles for r in side) if stacked else None for side in (own, nearest)),
            *(max((r.finish_s for r in side), default=0.0) for side in (own, nearest)),
        )

    rows = tuple(row(route.crane, (route,)) for route in routes)
    total = row(QCoreApplication.translate("Sheets", "All cranes"), routes)
    title = QCoreApplication.translate("Sheets", "Cranes")
    return Table(title, columns, rows, total if len(rows) > 1 else ())


def stops_table(result: Result, crane: str) -> Table:
    """Where the carrier stops, in driving order, numbered as on the route map."""
    columns = (
        Column(QCoreApplication.translate("Sheets", "Stop", "a visit to a bay"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Step"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Block")),
        Column(QCoreApplication.translate("Sheets", "Bay"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Group")),
        Column(QCoreApplication.translate("Sheets", "Quantity"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "From move"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Drive (m)"), Kind.DECIMAL),
        Column(QCoreApplication.translate("Sheets", "Wait for bay"), Kind.CLOCK),
        Column(QCoreApplication.translate("Sheets", "Planned time"), Kind.CLOCK),
        Column(QCoreApplication.translate("Sheets", "Done"), Kind.TICK),
    )
    route, label = result.evaluation.route(crane), QCoreApplication.translate("Sheets", "Total")
    total = label, None, None, None, None, len(route.moves), None, route.travel_m, None, None, None
    title = QCoreApplication.translate("Sheets", "Stops")
    return Table(title, columns, tuple(_stop_rows(result, route)), total)


def _stop_rows(result: Result, route: RouteFigures) -> Iterator[Row]:
    crane = result.problem.schedule.by_name[route.crane]
    done, before = len(result.problem.done_by_crane[route.crane]), 0
    for number, stop in enumerate(result.plan.route(route.crane).stops, start=1):
        moves = route.moves[before : before + stop.quantity]
        yield (
            number,
            crane.sequence(stop.step),
            *stop.bay,
            moves[0].group,
            stop.quantity,
            moves[0].number,
            sum(move.metres for move in moves),
            round(sum(move.bay_wait_s for move in moves)) or None,
            moves[0].start_s,
            Tick(min(max(done - before, 0), stop.quantity), stop.quantity),
        )
        before += stop.quantity
    if crane.finish and route.moves:
        park = QCoreApplication.translate("Sheets", "Final position")
        yield None, None, *crane.finish, park, None, None, route.return_m, None, None, Tick(0)


def moves_table(result: Result, crane: str) -> Table:
    """One row a container."""
    columns = (
        Column(QCoreApplication.translate("Sheets", "Move"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Container")),
        Column(QCoreApplication.translate("Sheets", "Size and type")),
        Column(QCoreApplication.translate("Sheets", "Weight (kg)"), Kind.WHOLE),
        Column(QCoreApplication.translate("Sheets", "Port")),
        Column(QCoreApplication.translate("Sheets", "Group")),
        Column(QCoreApplication.translate("Sheets", "Yard slot")),
        Column(QCoreApplication.translate("Sheets", "Ship cell")),
        Column(QCoreApplication.translate("Sheets", "Move first")),
        Column(QCoreApplication.translate("Sheets", "Planned time"), Kind.CLOCK),
        Column(QCoreApplication.translate("Sheets", "Done"), Kind.TICK),
    )
    done = len(result.problem.done_by_crane[crane])
    rows = tuple(_move_row(m, m.number <= done) for m in result.evaluation.route(crane).moves)
    return Table(QCoreApplication.translate("Sheets", "Moves"), columns, rows)


def _move_row(move: Move, done: bool) -> Row:
    box = move.container
    return (
        move.number,
        box.number if box else None,
        (box and f"{box.size} {box.type}".strip()) or None,
        box.weight_kg if box else None,
        (box and box.pod) or None,
        None if box and box.pod else move.group,
        box.slot if box else str(move.bay),
        move.cell and str(move.cell),
        ", ".join(move.blockers) if box else None,
        move.start_s,
        Tick(int(done)),
    )
