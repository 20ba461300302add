"""The model's values as JSON records, and back. A key is its field's name, except as listed here.

The keys are a promise: renaming a field needs an entry in `_KEYS`, or a migration.
"""

import sys
from collections.abc import Callable, Mapping
from dataclasses import MISSING, fields, is_dataclass
from operator import itemgetter
from typing import Any, TypedDict

import cattrs
from cattrs.cols import (
    is_namedtuple,
    namedtuple_dict_structure_factory,
    namedtuple_dict_unstructure_factory,
)
from cattrs.gen import make_dict_structure_fn, make_dict_unstructure_fn, override

from scload_core.formats.project_file.damage import WrongValueError
from scload_core.formats.project_file.versions import Json
from scload_core.model import (
    Aboard,
    Cargo,
    Cell,
    CellLoad,
    Container,
    Crane,
    Discharge,
    Instruction,
    Move,
    PinnedStop,
    Plan,
    Problem,
    Route,
    Schedule,
    Step,
    Stock,
    Stop,
    Yard,
    YardBay,
)
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.model.validation import MAX_CONTAINERS, require_range
from scload_core.project import Project
from scload_core.result import Result

converter = cattrs.Converter(unstruct_collection_overrides={tuple: list, frozenset: list})

_FROM_ONE = override(
    struct_hook=lambda value, _: _plain(value, int) - 1, unstruct_hook=lambda index: index + 1
)
_APART = override(omit=True)
_KEYS: dict[type, dict[str, Any]] = {
    # A plan's problem is stored as its difference from the project's: see `content.py`.
    Project: {"result": _APART, "kept": _APART},
    Result: {
        "problem": override(struct_hook=lambda problem, _: problem, unstruct_hook=lambda _: None),
        "plan": override(rename="routes"),
        "nearest": override(rename="nearest_routes"),
    },
    Problem: {"schedule": override(rename="cranes")},
    Yard: {"counts": override(rename="stock")},
    Step: {"loads": override(rename="cells")},
    Stop: {"step": _FROM_ONE},
    Move: {"number": override(rename="move"), "step": _FROM_ONE},
    StowageMessage: {"entries": override(rename="containers")},
    StowageEntry: {"container": override(rename="number")},
}
_IN_A_BAY = (Stock, Container, PinnedStop, Move, Stop)
"""These have `block` and `bay` among their own keys, so that a record stays flat."""

_SPARSE = (Container, Cargo, CellLoad, Discharge, Aboard, StowageEntry, Move, Instruction)
"""There are thousands of these, so keys that would say nothing are left out."""

_KINDS = {
    str: "text",
    bool: "true or false",
    int: "a whole number",
    list: "a list",
    dict: "an object",
}


def key_of(kind: type, field: str) -> str:
    return _KEYS.get(kind, {}).get(field, override()).rename or field


def _plain(value: Any, kind: Any) -> Any:
    """The value if it is of this kind. cattrs alone would read "4" as 4, and null as "None"."""
    if kind is not type(value):
        raise WrongValueError(f"must be {_KINDS[kind]}")
    if kind is int and abs(value) >= 2**63:
        raise WrongValueError("is too large")
    return value


def _number(value: Any, _: type) -> float:
    if type(value) not in (int, float) or not abs(value) <= sys.float_info.max:
        raise WrongValueError("must be a number")
    return float(value)


def _record_reader(kind: type[Any]) -> Callable[[Any, type], Any]:
    keys = _KEYS.get(kind, {})
    read = make_dict_structure_fn(kind, converter, **keys)
    stored = [field for field in fields(kind) if keys.get(field.name) is not _APART]
    required = [key_of(kind, f.name) for f in stored if kind not in _SPARSE or f.default is MISSING]

    def read_record(record: Any, _: type) -> Any:
        _plain(record, dict)
        for key in required:
            if key not in record:
                raise WrongValueError("is missing", key)
        return read(record | {"bay": record} if kind in _IN_A_BAY else record, kind)

    return read_record


def _record_writer(kind: type[Any]) -> Callable[[Any], Json]:
    keys, sparse = _KEYS.get(kind, {}), kind in _SPARSE
    write = make_dict_unstructure_fn(kind, converter, _cattrs_omit_if_default=sparse, **keys)

    def write_flat(value: Any) -> Json:
        items = list(write(value).items())
        at = [key for key, _ in items].index("bay")
        return dict([*items[:at], *items[at][1].items(), *items[at + 1 :]])

    return write_flat if kind in _IN_A_BAY else write


def _origin(kind: Any) -> Any:
    return getattr(kind, "__origin__", None)


def _read_collection(items: Any, kind: Any) -> Any:
    return _origin(kind)(converter.structure(_plain(items, list), list[kind.__args__[0]]))


def _plan(routes: tuple[Route, ...]) -> Plan:
    picks = sum(stop.quantity for route in routes for stop in route.stops)
    require_range("the number of picks", picks, 0, MAX_CONTAINERS)
    return Plan(routes)


def _store_as(
    kind: Any, stored: Any, read: Callable[[Any], Any], write: Callable[[Any], Any]
) -> None:
    """Keep values of one type in the file as values of another."""
    converter.register_structure_hook_func(
        lambda other: other == kind, lambda value, _: read(converter.structure(value, stored))
    )
    converter.register_unstructure_hook_func(
        lambda other: other == kind, lambda value: converter.unstructure(write(value), stored)
    )


def _store_as_pairs(kind: Any, keys: dict[str, Any]) -> None:
    """Keep a mapping as a list of records, whose last key is the value."""
    *names, last = keys
    record = TypedDict("record", keys)  # type: ignore[misc]
    _store_as(
        kind,
        tuple[record, ...],
        lambda records: {itemgetter(*names)(item): item[last] for item in records},
        lambda mapping: [
            dict(zip(keys, (*key, value) if len(names) > 1 else (key, value), strict=True))
            for key, value in mapping.items()
        ],
    )


for _kind in (str, bool, int):
    converter.register_structure_hook(_kind, _plain)
converter.register_structure_hook(float, _number)
converter.register_structure_hook_func(
    lambda kind: _origin(kind) in (tuple, frozenset), _read_collection
)
converter.register_unstructure_hook_func(
    lambda kind: _origin(kind) is frozenset,
    lambda items: list(map(converter.unstructure, sorted(items))),
)
converter.register_structure_hook_factory(is_dataclass, _record_reader)
converter.register_unstructure_hook_factory(is_dataclass, _record_writer)
converter.register_structure_hook_factory(is_namedtuple, namedtuple_dict_structure_factory)
converter.register_unstructure_hook_factory(is_namedtuple, namedtuple_dict_unstructure_factory)
_store_as(Cell, str, Cell.parse, str)
_store_as(Schedule, tuple[Crane, ...], Schedule, lambda schedule: schedule.cranes)
_store_as(Plan, tuple[Route, ...], _plan, lambda plan: plan.routes)
_store_as_pairs(Mapping[str, str], {"from": str, "to": str})
_store_as_pairs(
    Mapping[tuple[YardBay, YardBay], float], {"from": YardBay, "to": YardBay, "metres": float}
)
