"""The ship as a bay plan shows it: what stands in each cell, and what that weighs."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from scload_core.model import Cell, Hatches, port_to_starboard
from scload_core.reports.checks import Concern, Finding
from scload_core.reports.slots import Slot


class Weights(NamedTuple):
    """What the line planned for some cells, and what the plan puts there.

    `planned_kg` is None unless every cell has a planned weight.
    """

    planned_kg: int | None
    loaded_kg: int
    cells: int
    unweighed: int

    @classmethod
    def of(cls, slots: Iterable[Slot]) -> "Weights":
        pairs = [(slot.planned_kg, slot.weight_kg) for slot in slots]
        planned = [kg for kg, _ in pairs if kg is not None]
        loaded = [kg for _, kg in pairs if kg is not None]
        planned_kg = sum(planned) if pairs and len(planned) == len(pairs) else None
        return cls(planned_kg, sum(loaded), len(pairs), len(pairs) - len(loaded))


@dataclass(frozen=True, eq=False)
class BayPlan:
    """One cross-section: a 20-foot bay, a 40-foot bay, or both, which is written "01 (02)".

    A 40-foot container is shown once, with the first 20-foot bay in use that it spans.
    In the other one its row and tier are `covered`.
    """

    bays: tuple[int, ...]
    hatch: int
    slots: Mapping[Cell, Slot]
    covered: frozenset[tuple[int, int]]
    findings: tuple[Finding, ...]

    @property
    def name(self) -> str:
        first, *others = self.bays
        return " ".join([f"{first:02d}", *(f"({bay:02d})" for bay in others)])

    @cached_property
    def loads(self) -> tuple[Slot, ...]:
        """The cells that this call fills."""
        return tuple(slot for slot in self.slots.values() if slot.move)

    @cached_property
    def alarms(self) -> frozenset[Cell]:
        """The cells to check. Inversions are allowed at a price, and too many to stand out."""
        return frozenset(f.cell for f in self.findings if f.concern is not Concern.INVERSION)

    @cached_property
    def places(self) -> frozenset[tuple[int, int]]:
        """The row and tier of everything that is drawn."""
        return self.covered.union((cell.row, cell.tier) for cell in self.slots)

    @cached_property
    def stacks(self) -> Mapping[tuple[int, bool], Weights]:
        """By row and whether on deck: the sum of the column, cargo already aboard included."""
        columns = defaultdict(list)
        for cell, slot in self.slots.items():
            columns[cell.row, cell.on_deck].append(slot)
        return {place: Weights.of(slots) for place, slots in columns.items()}


class Frame(NamedTuple):
    """The rows of a drawing from port to starboard, and its tiers from the top down."""

    rows: tuple[int, ...]
    deck: tuple[int, ...]
    hold: tuple[int, ...]

    @classmethod
    def around(cls, bays: Iterable[BayPlan]) -> "Frame":
        """Without gaps and centred on the keel, so that stacks stand where they do in the ship."""
        places = set().union(*(bay.places for bay in bays))
        used = {row for row, _ in places}
        widest = max(used, default=0)
        rows = used.union(range(1, widest + widest % 2 + 1))
        tiers = {tier for _, tier in places}
        deck = {tier for tier in tiers if Cell(0, 0, tier).on_deck}
        return cls(tuple(sorted(rows, key=port_to_starboard)), _filled(deck), _filled(tiers - deck))


def _filled(tiers: set[int]) -> tuple[int, ...]:
    between = range(min(tiers), max(tiers), 2) if tiers else ()
    return tuple(sorted(tiers.union(between), reverse=True))


def bay_plans(slots: Iterable[Slot], findings: Sequence[Finding]) -> tuple[BayPlan, ...]:
    """The cross-sections that hold anything, bow first."""
    by_bay: dict[int, dict[Cell, Slot]] = defaultdict(dict)
    for slot in slots:
        by_bay[slot.cell.bay][slot.cell] = slot
    places = {bay: {(cell.row, cell.tier) for cell in own} for bay, own in by_bay.items()}
    hatches, plans = Hatches(by_bay), []
    for bays in _drawn_together(places):
        spanning = {bays[0] - 1, bays[0] + 1} - {*bays} if bays[0] % 2 else ()
        covered = set().union(*(places.get(bay, ()) for bay in spanning))
        plans.append(
            BayPlan(
                bays,
                hatches.position(bays[0]),
                {cell: slot for bay in bays for cell, slot in by_bay[bay].items()},
                frozenset(covered.difference(*(places[bay] for bay in bays))),
                tuple(finding for finding in findings if finding.cell.bay in bays),
            )
        )
    return tuple(plans)


def _drawn_together(places: Mapping[int, set[tuple[int, int]]]) -> list[tuple[int, ...]]:
    """A 40-foot bay stands alone if no 20-foot bay can take it without hiding a container."""
    twenties = {bay for bay in places if bay % 2}
    sections: list[tuple[int, ...]] = []
    for forty in sorted(places.keys() - twenties):
        hosts = [
            b for b in (forty - 1, forty + 1) if b in twenties and not places[b] & places[forty]
        ]
        sections.append((*hosts[:1], forty))
        twenties.difference_update(hosts[:1])
    return sorted([*sections, *((bay,) for bay in twenties)])
