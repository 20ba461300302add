"""The yard's stock, sorted the way that the map draws it."""

from collections import Counter, defaultdict

from scload_core.model import Yard, YardBay
from scload_gui.drawing.group_keys import OTHER_SHIPS


class Inventory:
    """`bays[bay]` lists groups and counts, other ships' last. `blocks` counts this ship's only."""

    def __init__(self, yard: Yard) -> None:
        self.yard = yard
        others = Counter(box.bay for box in yard.containers if box.group == OTHER_SHIPS)
        bays: dict[YardBay, list[tuple[str, int]]] = defaultdict(list)
        self.blocks: Counter[str] = Counter()
        self.groups: Counter[str] = Counter()
        for (bay, group), quantity in yard.stock.items():
            bays[bay].append((group, quantity))
            self.blocks[bay.block] += quantity
            self.groups[group] += quantity
        self.in_use = frozenset(bays)
        for stock in bays.values():
            stock.sort()
        for bay, quantity in others.items():
            bays[bay].append((OTHER_SHIPS, quantity))
            self.groups[OTHER_SHIPS] += quantity
        self.bays = dict(bays)
        self.by_block: dict[str, list[YardBay]] = defaultdict(list)
        for bay in sorted(bays):
            self.by_block[bay.block].append(bay)

    def quantity(self, bay: YardBay, group: str | None = None) -> int:
        """How many containers of the group, or of any, stand in the bay."""
        return sum(n for own, n in self.bays.get(bay, ()) if group in (None, own))
