"""What the cells and the yard list say about cargo, each completed from the other."""

from dataclasses import fields, replace
from functools import lru_cache

from scload_core.model import (
    NO_DETAILS,
    Cargo,
    CellLoad,
    Container,
    DangerousGoods,
    Oversize,
    Problem,
)
from scload_core.rules.memo import once_per_problem

SPECIAL = ("dangerous", "oversize", "bundled")
"""The fields of `Cargo` that make it special."""

# What a list gives that only flags special cargo.
_FLAGS = ((DangerousGoods(),), Oversize(), ("",))


def special_kinds(cargo: Cargo) -> set[str]:
    return {kind for kind in SPECIAL if getattr(cargo, kind)}


class Manifest:
    """`applies` is false if the rules are off, or there are no cells or containers to hold to them.

    `in_cells` and `in_yard` are the kinds of special cargo that each side marks anywhere.
    `reserved` gives the cell that names a special container. `attached` units ride in a bundle.
    """

    def __init__(self, problem: Problem) -> None:
        loads, containers = problem.schedule.loads, problem.yard.containers
        loaded = [move.container for move in problem.done if move.container]
        # The yard is empty once its last container is aboard, and the rules still hold of those.
        by_container = containers or (loaded and not problem.yard.counts)
        self.applies = bool(problem.cargo_rules.enforced and loads and by_container)
        if not self.applies:
            loads, containers, loaded = (), (), []
        self._yard = problem.yard
        self._naming = {load.container: load for load in loads if load.container}
        planned = {load.cargo for load in loads}
        special = [box for box in (*containers, *loaded) if box.cargo.is_special]
        self.in_cells = {kind for cargo in planned for kind in special_kinds(cargo)}
        self.in_yard = {kind for box in special for kind in special_kinds(box.cargo)}
        marked = {box.number for box in special}
        self.reserved = {
            number: load
            for number, load in self._naming.items()
            if load.cargo.is_special or number in marked
        }
        leads = [(load.container, load.cargo) for load in loads if load.cargo.bundled]
        leads += [(box.number, box.cargo) for box in special]
        self.attached = {unit for lead, cargo in leads for unit in cargo.bundled if unit != lead}
        self.attached -= self.reserved.keys()
        self.has_weights = any(box.weight_kg is not None for box in (*containers, *loaded))
        # What a blank means depends on the whole file, so cells that were left out still count.
        listed = planned | {m.load.cargo for m in problem.left_out if m.load and self.applies}
        self._marks_reefers = any(cargo.live_reefer for cargo in listed)
        self._marks_only_full = {cargo.empty for cargo in listed} == {False, None}

    def carried(self, container: Container) -> Cargo:
        """Its cargo. What the yard list leaves out comes from the cell that names it."""
        load = self._naming.get(container.number)
        return completed_cargo(container.cargo, load.cargo) if load else container.cargo

    def asked(self, load: CellLoad | None) -> Cargo:
        """What the cell asks for. A blank means no, where other cells are marked yes."""
        if load is None:
            return NO_DETAILS
        cargo = load.cargo
        if cargo.live_reefer is None and self._marks_reefers:
            named = self._yard.by_number.get(load.container)
            cargo = _with_reefer(cargo, bool(named and named.cargo.live_reefer))
        # A name or a weight shows that the line meant the cell to carry something definite.
        bare = not (load.container or load.weight_kg or load.weight_min_kg or load.weight_max_kg)
        if cargo.empty is None and self._marks_only_full and bare:
            cargo = replace(cargo, empty=True)
        return cargo


@once_per_problem
def manifest(problem: Problem) -> Manifest:
    return Manifest(problem)


def cargo_of(problem: Problem, container: Container) -> Cargo:
    """All that is known of the container's cargo, from the yard list and the cell that names it."""
    return manifest(problem).carried(container)


def undecided_containers(problem: Problem) -> list[Container]:
    """Special cargo of which the cells say nothing, and about which the planner has not decided."""
    known, restrictions = manifest(problem), problem.restrictions
    unspoken = known.in_yard - known.in_cells
    if not unspoken or problem.cargo_rules.place_special:
        return []
    pinned = {pin.container for pin in restrictions.pinned_containers}
    decided, demand = {*pinned, *known.reserved, *known.attached}, problem.open_demand()
    return [
        box
        for box in problem.yard.containers
        if box.cargo.is_special and special_kinds(box.cargo) & unspoken and demand[box.group]
        if box.number not in decided and not restrictions.bars(box.bay, box.number)
    ]


@lru_cache(maxsize=4096)
def _with_reefer(cargo: Cargo, live: bool) -> Cargo:
    return replace(cargo, live_reefer=live)


@lru_cache(maxsize=4096)
def completed_cargo(own: Cargo, other: Cargo) -> Cargo:
    """`own`, with the details that it leaves blank or only flags taken from `other`."""
    blank = [f.name for f in fields(Cargo) if getattr(own, f.name) in (None, "", ())]
    blank += [kind for kind in special_kinds(other) if getattr(own, kind) in _FLAGS]
    return replace(own, **{name: getattr(other, name) for name in blank})
