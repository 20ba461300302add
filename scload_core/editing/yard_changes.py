"""How a fresh yard file differs from the yard as the project has it."""

from dataclasses import dataclass, fields
from typing import NamedTuple

from scload_core.model import Container, Yard, YardBay


class Changed(NamedTuple):
    before: Container
    after: Container


class Recounted(NamedTuple):
    bay: YardBay
    group: str
    before: int
    after: int


@dataclass(frozen=True, kw_only=True)
class YardChanges:
    """What a fresh yard changes; false if nothing does.

    `loaded` are listed although their moves are done, and are left out of the yard. `recounted`
    takes the place of the other lists where either yard has only counts by bay.
    """

    arrived: tuple[Container, ...] = ()
    gone: tuple[Container, ...] = ()
    moved: tuple[Changed, ...] = ()
    regrouped: tuple[Changed, ...] = ()
    reweighed: tuple[Changed, ...] = ()
    redeclared: tuple[Changed, ...] = ()
    loaded: tuple[Container, ...] = ()
    recounted: tuple[Recounted, ...] = ()

    def __bool__(self) -> bool:
        return any(getattr(self, field.name) for field in fields(self))


def compare_yards(old: Yard, new: Yard, loaded: tuple[Container, ...]) -> YardChanges:
    if old.counts or new.counts:
        counts = (
            Recounted(*key, old.stock.get(key, 0), new.stock.get(key, 0))
            for key in sorted({*old.stock, *new.stock})
        )
        return YardChanges(loaded=loaded, recounted=tuple(c for c in counts if c.before != c.after))
    both = [
        Changed(old.by_number[box.number], box)
        for box in new.containers
        if box.number in old.by_number
    ]
    return YardChanges(
        arrived=tuple(box for box in new.containers if box.number not in old.by_number),
        gone=tuple(box for box in old.containers if box.number not in new.by_number),
        moved=tuple(c for c in both if c.before.slot != c.after.slot),
        regrouped=tuple(c for c in both if c.before.group != c.after.group),
        reweighed=tuple(c for c in both if c.before.weight_kg != c.after.weight_kg),
        redeclared=tuple(c for c in both if c.before.cargo != c.after.cargo),
        loaded=loaded,
    )
