"""The tables that drivers and cranes work from."""

from collections.abc import Iterator

from scload_core.evaluation import RouteFigures
from scload_core.message import message
from scload_core.reports import move_fields as f
from scload_core.reports.move_fields import table_of
from scload_core.reports.table import Column, Kind, Row, Table, Tick
from scload_core.result import Result

_CONTAINER = f.CONTAINER, f.SIZE, f.WEIGHT, f.PORT, f.GROUP, f.MARKS
_WHERE_TO = f.CRANE, f.QUAY, f.DROP, f.MOVE, f.CELL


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
        Column(message("Wait for bay"), Kind.WAIT),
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
    """A crane's moves in loading order, for the driver of its own carrier."""
    slot = f.pick_slot(result.evaluation.moves)
    columns = f.MOVE, *_CONTAINER, slot, f.CELL, f.FIRST, f.PICK, f.DROP, f.DONE
    return table_of(result.problem, columns, result.evaluation.route(crane).moves)


def load_list_table(result: Result, crane: str) -> Table:
    """A crane's moves in loading order, where a pool serves it."""
    columns = f.MOVE, f.CELL, *_CONTAINER, f.MACHINE, f.LIFT, f.DONE
    return table_of(result.problem, columns, result.evaluation.route(crane).moves)


def driver_table(result: Result, machine: str) -> Table:
    """A pooled machine's moves in working order, numbered as on its route map."""
    slot = f.pick_slot(result.evaluation.moves)
    columns = f.PICK, slot, f.CONTAINER, f.SIZE, f.GROUP, f.MARKS, f.FIRST, *_WHERE_TO, f.DONE
    table = table_of(result.problem, columns, result.evaluation.machine(machine).moves)
    rows = tuple((number, *row) for number, row in enumerate(table.rows, start=1))
    return Table((Column(message("Stop"), Kind.WHOLE), *table.columns), rows)
