"""The figures of each crane and each pooled machine."""

from collections.abc import Callable, Sequence

from scload_core.evaluation import MachineFigures, RouteFigures
from scload_core.message import message
from scload_core.reports.headlines import minimises_travel, yardstick_title
from scload_core.reports.table import Column, Kind, Row, Table, Value
from scload_core.result import Result

_Figure = Callable[[Sequence[RouteFigures]], float]


def cranes_table(result: Result) -> Table:
    """Each crane's figures beside the yardstick's, in the order of the headline."""
    problem, routes, name = (
        result.problem,
        result.evaluation.routes,
        yardstick_title(result.problem),
    )
    groups = [(route.crane, [route]) for route in routes] + [(message("All cranes"), list(routes))]
    columns: dict[Column, list[Value]] = {Column(message("Crane")): [name for name, _ in groups]}

    def add(heading: str, kind: Kind, figure: Callable[[Sequence[RouteFigures]], Value]) -> None:
        columns[Column(heading, kind)] = [figure(own) for _, own in groups]

    def yardstick(own: Sequence[RouteFigures]) -> list[RouteFigures]:
        return [result.nearest_evaluation.route(route.crane) for route in own]

    def add_pair(heading: str, other: str, kind: Kind, figure: _Figure) -> None:
        add(heading, kind, figure)
        add(other, kind, lambda own: figure(yardstick(own)))

    def saved(own: Sequence[RouteFigures]) -> Value:
        return 1 - _travel_m(own) / other if (other := _travel_m(yardstick(own))) else None

    add(message("Moves"), Kind.WHOLE, lambda own: sum(len(route.moves) for route in own))
    if problem.done:
        done = problem.done_by_crane
        add(message("Moves done"), Kind.WHOLE, lambda own: sum(len(done[r.crane]) for r in own))
    if not problem.fleet.pool:
        stops = {route.crane: len(result.plan.route(route.crane).stops) for route in routes}
        add(message("Stops"), Kind.WHOLE, lambda own: sum(stops[route.crane] for route in own))
    travel = message("Travel (m)"), message("{yardstick} travel (m)", yardstick=name)
    finish = message("Finish"), message("{yardstick} finish", yardstick=name)
    rehandles = message("Rehandles"), message("{yardstick} rehandles", yardstick=name)
    if minimises_travel(result):
        add_pair(*travel, Kind.WHOLE, _travel_m)
        add(message("Travel saved"), Kind.SHARE, saved)
    add_pair(*finish, Kind.CLOCK, lambda own: max((r.finish_s for r in own), default=0.0))
    if problem.yard.containers:
        add_pair(*rehandles, Kind.WHOLE, lambda own: sum(route.rehandles for route in own))
    if not minimises_travel(result):
        add_pair(*travel, Kind.WHOLE, _travel_m)
    *rows, total = zip(*columns.values(), strict=True)
    return Table(tuple(columns), tuple(rows), total if len(rows) > 1 else ())


def _travel_m(routes: Sequence[RouteFigures]) -> float:
    return sum(route.travel_m for route in routes)


def machines_table(result: Result) -> Table:
    columns = (
        Column(message("Machine")),
        Column(message("Moves"), Kind.WHOLE),
        Column(message("Travel (m)"), Kind.WHOLE),
        Column(message("Rehandles"), Kind.WHOLE),
        Column(message("First pick"), Kind.CLOCK),
        Column(message("Finish"), Kind.CLOCK),
    )

    def row(own: MachineFigures) -> Row:
        rehandles = own.rehandles if result.problem.yard.containers else None
        times = (own.moves[0].start_s, own.finish_s) if own.moves else (None, None)
        return own.machine.name, len(own.moves), own.travel_m, rehandles, *times

    return Table(columns, tuple(map(row, result.evaluation.machines)))
