"""The tables on the sheets."""

from collections.abc import Iterator

from scload_core.evaluation import RouteFigures
from scload_core.message import message
from scload_core.model import Move
from scload_core.reports.table import Column, Kind, Row, Table, Tick
from scload_core.result import Result


def cranes_table(result: Result) -> Table:
    """Each crane's figures beside those of nearest-bay."""
    columns = (
        Column(message("Crane")),
        Column(message("Moves"), Kind.WHOLE),
        Column(message("Moves done"), Kind.WHOLE),
        Column(message("Stops"), Kind.WHOLE),
        Column(message("Travel (m)"), Kind.WHOLE),
        Column(message("Nearest-bay travel (m)"), Kind.WHOLE),
        Column(message("Travel saved"), Kind.SHARE),
        Column(message("Rehandles"), Kind.WHOLE),
        Column(message("Nearest-bay rehandles"), Kind.WHOLE),
        Column(message("Finish"), Kind.CLOCK),
        Column(message("Nearest-bay finish"), Kind.CLOCK),
    )
    problem, routes = result.problem, result.evaluation.routes
    by_container = bool(problem.yard.containers)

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
            *(sum(r.rehandles for r in side) if by_container else None for side in (own, nearest)),
            *(max((r.finish_s for r in side), default=0.0) for side in (own, nearest)),
        )

    rows = tuple(row(route.crane, (route,)) for route in routes)
    total = row(message("All cranes"), routes)
    return Table(columns, rows, total if len(rows) > 1 else ())


def stops_table(result: Result, crane: str) -> Table:
    """Where the carrier stops, in driving order, numbered as on the route map."""
    columns = (
        Column(message("Stop"), Kind.WHOLE),
        Column(message("Step"), Kind.WHOLE),
        Column(message("Block")),
        Column(message("Bay"), Kind.WHOLE),
        Column(message("Group")),
        Column(message("Quantity"), Kind.WHOLE),
        Column(message("From move"), Kind.WHOLE),
        Column(message("Drive (m)"), Kind.DECIMAL),
        Column(message("Wait for bay"), Kind.CLOCK),
        Column(message("Planned time"), Kind.CLOCK),
        Column(message("Done"), Kind.TICK),
    )
    route, label = result.evaluation.route(crane), message("Total")
    total = label, None, None, None, None, len(route.moves), None, route.travel_m, None, None, None
    return Table(columns, tuple(_stop_rows(result, route)), total)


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
        park = message("Final position")
        yield None, None, *crane.finish, park, None, None, route.return_m, None, None, Tick(0)


def moves_table(result: Result, crane: str) -> Table:
    """One row a container."""
    columns = (
        Column(message("Move"), Kind.WHOLE),
        Column(message("Container")),
        Column(message("Size and type")),
        Column(message("Weight (kg)"), Kind.WHOLE),
        Column(message("Port")),
        Column(message("Group")),
        Column(message("Yard slot")),
        Column(message("Ship cell")),
        Column(message("Move first")),
        Column(message("Planned time"), Kind.CLOCK),
        Column(message("Done"), Kind.TICK),
    )
    done = len(result.problem.done_by_crane[crane])
    rows = tuple(_move_row(m, m.number <= done) for m in result.evaluation.route(crane).moves)
    return Table(columns, rows)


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
