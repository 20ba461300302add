"""The cargo rules in the forms that searches need."""

from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from scload_core.model import MAX_KG, Plan, Problem
from scload_core.rules.matching.exchange import Exchange, spare_capacity
from scload_core.rules.matching.graph import Ints, MoveIndex, cargo_binds, cargo_graph, numbered
from scload_core.rules.matching.least import exchanges, least_overload, matchings_of, open_picks
from scload_core.rules.weights import shares_by_cell


class CargoLimits(NamedTuple):
    """All that a search must keep, so that its plans are as valid as the one that it starts from.

    Moves are those of all cranes in turn, done ones included; containers are the yard's. A move
    that is not `fixed` may take a container if their kinds fit, its weight is in the window, and
    no sum passes its cap. Move m counts `share[i]` of its weight in sum `share_sum[i]`, for i from
    `share_start[m]` up to `share_start[m + 1]`. An unknown weight is 0.
    """

    move_kind: Ints
    container_kind: Ints
    fits: NDArray[np.bool_]
    fixed: NDArray[np.bool_]
    weight_kg: Ints
    low_kg: Ints
    high_kg: Ints
    sum_cap: NDArray[np.float64]
    share_start: Ints
    share_sum: Ints
    share: NDArray[np.float64]


def cargo_limits(problem: Problem, plan: Plan) -> CargoLimits:
    """The limits around a valid plan of a yard by container. Kind 0 fits nothing."""
    cranes, boxes = problem.schedule.cranes, problem.yard.containers
    keys = [(crane.name, index) for crane in cranes for index in range(len(crane.orders))]
    row, column = {k: i for i, k in enumerate(keys)}, {b.number: i for i, b in enumerate(boxes)}
    chosen = open_picks(problem, plan)
    move_kind, container_kind = np.zeros(len(keys), np.int64), np.zeros(len(boxes), np.int64)
    low, high = np.zeros(len(keys), np.int64), np.full(len(keys), MAX_KG, np.int64)
    tables = [np.zeros((1, 1), bool)]
    for own in exchanges(problem, matchings_of(problem, chosen)).values():
        graph, rows = own.graph, [row[move.key] for move in own.graph.moves]
        kinds, table = _kinds(own)
        move_kind[rows] = kinds + sum(len(earlier) for earlier in tables)
        columns = [column[box.number] for box in graph.boxes]
        container_kind[columns] = graph.box_kind + sum(earlier.shape[1] for earlier in tables)
        low[rows], high[rows] = own.low, own.high
        tables.append(table)
    weight_kg = np.array([box.weight_kg or 0 for box in boxes], np.int64)
    fixed = move_kind == 0
    for key, box in chosen.items():
        # A weight of 0 is outside most windows, so an exception of unknown weight stays put.
        fixed[row[key]] |= box.weight_kg is None and low[row[key]] > 0
    room = np.array(spare_capacity(problem, {}), float)
    cap = room - np.minimum(spare_capacity(problem, chosen), 0)
    by_cell, cells = shares_by_cell(problem), [o.cell for crane in cranes for o in crane.orders]
    shares = [
        by_cell.get(cell, []) if cell and key in chosen else []
        for key, cell in zip(keys, cells, strict=True)
    ]
    return CargoLimits(
        move_kind,
        container_kind,
        _block_diagonal(tables),
        fixed,
        weight_kg,
        low,
        high,
        cap,
        np.array([0, *accumulate(map(len, shares))], np.int64),
        np.array([index for own in shares for index, _ in own], np.int64),
        np.array([share for own in shares for _, share in own], float),
    )


def cargo_classes(problem: Problem) -> tuple[dict[MoveIndex, str], dict[str, str]] | None:
    """The class of each open move and each usable container, or None if groups say it all.

    Classes split groups where no container could serve both sides, so routes planned by class come
    closer to the rules. Every class has enough containers for its moves.
    """
    if not cargo_binds(problem):
        return None
    fixed = cargo_graph(problem).fixed
    moves = {key: f"{box.group} {box.number}" for key, box in fixed.items()}
    containers = {box.number: moves[key] for key, box in fixed.items()}
    for group, own in exchanges(problem, least_overload(problem)[0]).items():
        labels = _components(own)
        pairs = zip(own.graph.moves, own.box, strict=True)
        moves |= {move.key: f"{group} {labels[box]}" for move, box in pairs}
        boxes = zip(own.graph.boxes, labels, strict=True)
        containers |= {box.number: f"{group} {label}" for box, label in boxes if label}
    return moves, containers


def _kinds(own: Exchange) -> tuple[Ints, NDArray[np.bool_]]:
    """The group's move kinds, split by whether a container of unknown weight will do."""
    graph = own.graph
    kinds, distinct = numbered(zip(graph.move_kind.tolist(), own.takes_unknown, strict=True))
    return kinds, np.array([graph.fits[kind] & (~graph.unweighed | ok) for kind, ok in distinct])


def _block_diagonal(tables: list[NDArray[np.bool_]]) -> NDArray[np.bool_]:
    whole = np.zeros(np.sum([table.shape for table in tables], axis=0), bool)
    row = column = 0
    for table in tables:
        whole[row : row + table.shape[0], column : column + table.shape[1]] = table
        row, column = row + table.shape[0], column + table.shape[1]
    return whole


def _components(own: Exchange) -> list[int]:
    """One label for the boxes that shared moves connect, and 0 for a box that no move takes."""
    spans = [own.spans(move) for move in range(len(own.box))]
    labels, label, end = np.zeros(len(own.kg), np.int64), 0, 0
    for start, stop in sorted({(span.start, span.stop) for several in spans for span in several}):
        label += start >= end
        labels[max(start, end) : stop], end = label, max(end, stop)
    for first, *others in spans:
        for other in others:
            if labels[other.start] != labels[first.start]:
                labels[labels == labels[other.start]] = labels[first.start]
    return [int(label) for label in labels]
