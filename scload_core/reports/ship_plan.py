"""A plan's bay plans, and the words that go with them."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import count
from string import ascii_uppercase

from scload_core.message import message
from scload_core.model import Cell
from scload_core.reports.bay_plans import BayPlan, Weights, bay_plans
from scload_core.reports.checks import Checks
from scload_core.reports.marks import cargo_words
from scload_core.reports.slots import Slot, ship_slots
from scload_core.reports.wording import tonnes

# R, E and X are the marks for a reefer, an empty and a covered cell. I and O look like digits.
_PORT_LETTERS = [letter for letter in ascii_uppercase if letter not in "REXIO"]
_NO_BREAK = "\N{NO-BREAK SPACE}"


class ShipPlan:
    """`bays` is empty if the plan loads no cells. `ports` gives each port its letter."""

    def __init__(self, checks: Checks) -> None:
        self.checks, result = checks, checks.result
        slots = ship_slots(result)
        self.loads = tuple(slot for slot in slots if slot.move)
        self.findings = checks.findings if self.loads else []
        self.bays = bay_plans(slots, self.findings) if self.loads else ()
        self.cranes = tuple(result.problem.schedule.by_name)
        loaded, aboard = (Counter(slot.port for slot in part) for part in (self.loads, slots))
        # The busiest ports choose their letters first.
        ports = dict.fromkeys(port for side in (loaded, aboard) for port, _ in side.most_common())
        self.ports = _letters(port for port in ports if port)

    @cached_property
    def _bay_of(self) -> dict[int, BayPlan]:
        return {number: bay for bay in self.bays for number in bay.bays}

    def bay_of(self, cell: Cell) -> BayPlan:
        return self._bay_of[cell.bay]

    def describe(self, cell: Cell) -> list[str]:
        """All that is known of a filled cell, a line for each thing."""
        bay = self.bay_of(cell)
        slot = bay.slots[cell]
        weight = "" if slot.weight_kg is None else tonnes(slot.weight_kg)
        if slot.move and slot.planned_kg is not None:
            planned = tonnes(slot.planned_kg)
            weight = message("{loaded} (planned {planned})", loaded=weight or "?", planned=planned)
        kind = slot.move.group if slot.move else slot.port
        facts = [fact for fact in (str(cell), slot.container, kind, weight) if fact]
        origin = message("Already aboard")
        if move := slot.move:
            place = move.container.slot if move.container else move.bay
            origin = message(
                "{move.crane} move {move.number}, from {place}", move=move, place=place
            )
        notes = (finding.text for finding in bay.findings if finding.cell == cell)
        return [message("{parts}", parts=facts), origin, *cargo_words(slot.cargo), *notes]

    def order_prefixes(self, bay: BayPlan) -> dict[str, str]:
        """What stands before each crane's move numbers: nothing, unless cranes share the bay."""
        working = {slot.move.crane for slot in bay.loads if slot.move}
        numbered = ((name, n) for n, name in enumerate(self.cranes, start=1) if name in working)
        return {name: f"{n}:" if len(working) > 1 else "" for name, n in numbered}

    def crane_line(self, bay: BayPlan) -> str:
        """Each crane that works the bay, with its first and last move there."""
        numbers = defaultdict(list)
        for slot in bay.loads:
            if slot.move:
                numbers[slot.move.crane].append(slot.move.number)
        parts = []
        for name, prefix in self.order_prefixes(bay).items():
            first, last = (f"{prefix}{end(numbers[name])}" for end in (min, max))
            one = message("Crane {crane}: move {move}", crane=name, move=first)
            many = message(
                "Crane {crane}: moves {first}–{last}", crane=name, first=first, last=last
            )
            parts.append(one if first == last else many)
        return message("{parts}", parts=parts)


def weights_line(loads: Sequence[Slot]) -> str:
    """What is loaded in these cells against what the line planned: in all, on deck and below."""
    if not loads:
        return message("Nothing is loaded here in this call.")
    whole = Weights.of(loads)
    if whole.unweighed == whole.cells and whole.planned_kg is None:
        return message("Moves: {count} · No weights are known", count=f"{whole.cells:,}")
    deck, hold = (Weights.of(s for s in loads if s.cell.on_deck is side) for side in (True, False))
    return message(
        "Moves: {count} · {all} · Deck: {deck} · Hold: {hold}",
        count=f"{whole.cells:,}",
        all=_against_planned(whole),
        deck=_against_planned(deck),
        hold=_against_planned(hold),
    )


def loaded_text(weights: Weights) -> str:
    """In tonnes, without the unit. A + says that some weights are unknown, a ? that all are."""
    if weights.unweighed == weights.cells:
        return "?" if weights.cells else "–"
    return f"{weights.loaded_kg / 1000:,.1f}" + "+" * bool(weights.unweighed)


def planned_text(weights: Weights) -> str:
    return "–" if weights.planned_kg is None else f"{weights.planned_kg / 1000:,.1f}"


def _against_planned(weights: Weights) -> str:
    if not weights.cells:
        return "–"
    loaded = f"{loaded_text(weights)}{_NO_BREAK}t"
    if weights.planned_kg is None:
        return loaded
    planned = f"{planned_text(weights)}{_NO_BREAK}t"
    return message("{loaded} (planned {planned})", loaded=loaded, planned=planned)


def _letters(ports: Iterable[str]) -> dict[str, str]:
    letters: dict[str, str] = {}
    taken: set[str] = set()
    for port in ports:
        letters[port] = next(letter for letter in _choices(port) if letter not in taken)
        taken.add(letters[port])
    return letters


def _choices(port: str) -> Iterator[str]:
    """The letters of the town first: H for DEHAM, whose first two name the country."""
    town = port[2:] if len(port) == 5 else port
    yield from (letter for letter in town.upper() if letter in _PORT_LETTERS)
    yield from _PORT_LETTERS
    yield from map(str, count(1))
