"""Groups that match nothing, because a port has two codes or a type two spellings."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from difflib import SequenceMatcher
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model import Problem
from scload_core.project import Project

_PARTS = re.compile(r"(?P<port>.*?)(?P<size>20|40|45)(?P<type>.*)")
_MIN_PORT_SIMILARITY = 0.75
_SAME_TYPES = (
    {"GP", "DC", "DV", "DR", "DRY", "ST", "SD", "G0", "G1", ""},
    {"HC", "HQ", "HD", "DH"},
    {"RF", "RE", "RT", "RH", "HR", "RQ", "R0", "R1"},
    {"OT", "UT", "U1"},
    {"FR", "FL", "PF", "PL", "PC"},
    {"TK", "TN", "TG"},
)


class Unmatched(NamedTuple):
    """A group that only the schedule has, or only the yard, and what it might really be."""

    group: str
    quantity: int
    in_schedule: bool
    suggestion: str


def unmatched_groups(problem: Problem) -> list[Unmatched]:
    """The schedule's first, then the yard's. Nothing is unmatched until there are both."""
    stock, demand = problem.yard.totals(), problem.open_demand()
    if not (stock and demand):
        return []
    spare, short, ordered = stock - demand, demand - stock, problem.schedule.totals()
    named = _named_together(problem)

    def suggest(group: str, candidates: Iterable[str]) -> str:
        scores = {c: (named[group, c] + named[c, group], _similarity(group, c)) for c in candidates}
        best = max(sorted(scores), key=scores.__getitem__, default="")
        return best if best and any(scores[best]) else ""

    partly_stocked = [group for group in short if group in stock]
    return [
        *(Unmatched(g, demand[g], True, suggest(g, spare)) for g in sorted(demand.keys() - stock)),
        *(
            Unmatched(group, stock[group], False, suggest(group, partly_stocked))
            for group in sorted(stock.keys() - ordered)
        ),
    ]


def map_groups(project: Project, names: Mapping[str, str]) -> Project:
    """Rename groups throughout the project, and in whatever is imported into it later."""
    names = _resolved(names)
    remembered = {old: names.get(new, new) for old, new in project.group_names.items()} | names
    problem = project.problem
    done = tuple(
        replace(
            move,
            group=names.get(move.group, move.group),
            container=move.container
            and replace(move.container, group=names.get(move.group, move.container.group)),
        )
        for move in problem.done
    )
    return replace(
        project,
        problem=replace(
            problem,
            yard=problem.yard.regrouped(names),
            schedule=problem.schedule.regrouped(names),
            done=done,
        ),
        group_names={old: new for old, new in remembered.items() if old != new},
    )


def groups_meant(problem: Problem, old: str, new: str) -> dict[str, str]:
    """The renaming of one group, or of all groups of one port."""
    groups = sorted({*problem.yard.totals(), *problem.schedule.totals()})
    if old in groups:
        return {old: new}
    of_port = [g for g in groups if (parts := _PARTS.fullmatch(g)) and parts["port"] == old]
    if not of_port:
        raise InputError(message("there is no group or port {name} to map", name=old))
    return {group: new + group.removeprefix(old) for group in of_port}


def _resolved(names: Mapping[str, str]) -> dict[str, str]:
    """Follow chains of renamings (A to B, B to C). Groups mapped onto each other become one."""
    resolved: dict[str, str] = {}
    for old, new in names.items():
        source, target = resolved.get(old, old), resolved.get(new, new)
        resolved = {name: target if to == source else to for name, to in resolved.items()}
        resolved[source] = target
    return resolved


def _named_together(problem: Problem) -> Counter[tuple[str, str]]:
    """How often a cell of one group names a container that the yard has under another."""
    by_number = problem.yard.by_number
    return Counter(
        (order.group, by_number[order.load.container].group)
        for crane in problem.schedule.cranes
        for order in crane.orders
        if order.load and order.load.container in by_number
    )


def _similarity(first: str, second: str) -> float:
    """Above 0 if the size is the same, and the port and the type are the same or nearly."""
    a, b = _PARTS.fullmatch(first.upper()), _PARTS.fullmatch(second.upper())
    if not (a and b and a["size"] == b["size"]):
        return 0.0
    port = SequenceMatcher(None, a["port"], b["port"]).ratio()
    same_type = a["type"] == b["type"]
    # Every 45-foot container is high, whether or not its type says so.
    families = (*_SAME_TYPES, _SAME_TYPES[0] | _SAME_TYPES[1]) if a["size"] == "45" else _SAME_TYPES
    like_type = same_type or any({a["type"], b["type"]} <= types for types in families)
    return port + same_type if port >= _MIN_PORT_SIMILARITY and like_type else 0.0
