"""The reasons that a problem cannot be planned, as values that word themselves."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass

from scload_core.message import Message, message
from scload_core.model import Move, YardBay
from scload_core.rules.pins import MovePin
from scload_core.rules.wording import some_of


class Fault(ABC):
    @property
    @abstractmethod
    def text(self) -> Message:
        """One sentence without its full stop, which the window can translate."""

    @property
    def explanation(self) -> Message:
        """The fault as the window words it. Programs rely on `text`, so that stays as released."""
        return self.text


@dataclass(frozen=True)
class NoSteps(Fault):
    @property
    def text(self) -> Message:
        return message("The work schedule has no steps")


@dataclass(frozen=True)
class OffLayout(Fault):
    """A bay in use that the layout lacks. `last_bay` is None if it lacks the whole block."""

    use: Message
    bay: YardBay
    last_bay: int | None

    @property
    def text(self) -> Message:
        if self.last_bay is None:
            return message(
                "{use} in block {bay.block}, which the layout lacks", use=self.use, bay=self.bay
            ).capitalised()
        return message(
            "{use} in bay {bay}, but block {bay.block} has bays 1 to {last}",
            use=self.use,
            bay=self.bay,
            last=self.last_bay,
        ).capitalised()


@dataclass(frozen=True)
class DoneCraneMissing(Fault):
    crane: str

    @property
    def text(self) -> Message:
        return message(
            "crane {crane} has done work but is not in the work schedule", crane=self.crane
        ).capitalised()


@dataclass(frozen=True)
class LoadedButInYard(Fault):
    container: str

    @property
    def text(self) -> Message:
        return message(
            "container {container} is loaded but still stands in the yard", container=self.container
        ).capitalised()


@dataclass(frozen=True)
class DoneStepChanged(Fault):
    move: Move

    @property
    def text(self) -> Message:
        return message(
            "move {move.number} of {move.crane} is done, but its step has been changed",
            move=self.move,
        ).capitalised()


@dataclass(frozen=True)
class PinFault(Fault):
    """A fault that removing these pins would cure."""

    pins: tuple[MovePin, ...]


@dataclass(frozen=True)
class UnmetPin(PinFault):
    cause: Message

    @property
    def text(self) -> Message:
        return self._worded(_listed(pin.name for pin in self.pins))

    @property
    def explanation(self) -> Message:
        """A long list of pins would hide the cause."""
        names = list(dict.fromkeys(pin.name for pin in self.pins))
        return self.text if len(names) <= 2 else self._worded(some_of([names[-1], *names[:-1]], 1))

    def _worded(self, names: Message) -> Message:
        return message("{pins} cannot be met: {cause}", pins=names, cause=self.cause).capitalised()


@dataclass(frozen=True)
class ContradictingPins(PinFault):
    @property
    def text(self) -> Message:
        pin, other = self.pins
        return message("{pin} contradicts {other}", pin=pin.name, other=other.name).capitalised()


@dataclass(frozen=True, kw_only=True)
class Shortage(Fault):
    """The first step that finds too few of its group: `left` of the `needed`.

    `step` is its sequence number. `demand` and `stock` are the group's totals over all steps, and
    `causes` the holds and closures that reduce the stock.
    """

    crane: str
    step: int
    group: str
    needed: int
    left: int
    demand: int
    stock: int
    causes: tuple[Message, ...]

    @property
    def text(self) -> Message:
        text = message(
            "{crane} step {step} needs {needed} {group}; the yard has {left}",
            crane=self.crane,
            step=self.step,
            needed=self.needed,
            group=self.group,
            left=self.left,
        )
        if self.left < self.stock:
            text = message(
                "{shortage} left (all steps need {demand}, of {stock})",
                shortage=text,
                demand=self.demand,
                stock=self.stock,
            )
        return self._with_causes(text)

    @property
    def explanation(self) -> Message:
        if self.left == self.stock and self.needed == self.demand:
            return self.text
        text = message(
            "The ship needs {demand} {group}, but the yard has {stock}",
            demand=self.demand,
            group=self.group,
            stock=self.stock,
        )
        return message(
            "{shortage}. The first to go short is {crane} step {step}",
            shortage=self._with_causes(text),
            crane=self.crane,
            step=self.step,
        )

    def _with_causes(self, text: Message) -> Message:
        if not self.causes:
            return text
        return message("{shortage}, because {causes}", shortage=text, causes=_listed(self.causes))


def _listed(names: Iterable[Message]) -> Message:
    *first, last = dict.fromkeys(names)
    return message("{first} and {last}", first=first, last=last) if first else last
