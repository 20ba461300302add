"""The yard's stacks as picks empty them."""

from collections import defaultdict
from collections.abc import Iterable

from scload_core.model import SET_ASIDE, Container, YardBay


class Stacks:
    """Tells which containers must be lifted off before each pick."""

    def __init__(self, containers: Iterable[Container]) -> None:
        self._tiers: dict[tuple[YardBay, int], dict[str, int]] = defaultdict(dict)
        for container in containers:
            if container.tier != SET_ASIDE:
                self._tiers[container.bay, container.row][container.number] = container.tier

    def above(self, container: Container) -> tuple[str, ...]:
        """The containers that stand on this one, top first."""
        stack = self._tiers[container.bay, container.row]
        if container.number not in stack:
            return ()
        over = [number for number, tier in stack.items() if tier > container.tier]
        return tuple(sorted(over, key=stack.__getitem__, reverse=True)) if over else ()

    def take(self, container: Container) -> tuple[str, ...]:
        """Pick the container and return its blockers, which are set aside and block no more."""
        blockers = self.above(container)
        for number in (container.number, *blockers):
            self._tiers[container.bay, container.row].pop(number, None)
        return blockers
