"""The yard machines that fetch the containers."""

from dataclasses import dataclass, replace
from itertools import count, islice

from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model.layout import YardBay
from scload_core.model.schedule import Schedule
from scload_core.model.validation import require_name, require_unique, require_whole

OPERATIONS = ("relay", "direct")
MAX_MACHINES = 999


@dataclass(frozen=True)
class Machine:
    """A straddle carrier or a yard crane. `crane` is the quay crane that it is tied to, if any.

    Without a start it begins at its first pick; without a finish it ends at its last.
    """

    name: str
    start: YardBay | None = None
    finish: YardBay | None = None
    crane: str | None = None

    def __post_init__(self) -> None:
        require_name(message("a machine"), self.name)


@dataclass(frozen=True, kw_only=True)
class Fleet:
    """How the yard works. With an empty `pool`, each crane has a carrier of its own.

    Under `relay` machines hand to trailers, and under `direct` they drive to the quay. The machines
    named in `out` take no more moves.
    """

    pool: tuple[Machine, ...] = ()
    operation: str = "relay"
    out: frozenset[str] = frozenset()

    def __post_init__(self) -> None:
        require_unique(message("machine"), (machine.name for machine in self.pool))
        if self.operation not in OPERATIONS:
            raise InputError(
                message("the operation must be relay or direct, not {name}", name=self.operation)
            )

    @property
    def is_direct(self) -> bool:
        return self.operation == "direct"

    @property
    def as_in_paper(self) -> bool:
        """Whether each crane has its own carrier, which hands to trailers."""
        return not self.pool and not self.is_direct

    def resized(self, machines: int) -> "Fleet":
        """The fleet with a pool of this size, or with a carrier for each crane if it is 0.

        The first machines stay as they are, and new ones are called M1, M2 and so on.
        """
        require_whole(message("the number of machines"), machines, 0, MAX_MACHINES)
        kept = self.pool[:machines]
        taken = {machine.name for machine in kept}
        unused = (name for number in count(1) if (name := f"M{number}") not in taken)
        pool = (*kept, *map(Machine, islice(unused, machines - len(kept))))
        return self if pool == self.pool else replace(self, pool=pool, out=self.out & taken)


def one_carrier_per_crane(schedule: Schedule) -> tuple[Machine, ...]:
    """The paper's fleet. Each carrier has the name of its crane."""
    return tuple(Machine(c.name, c.start, c.finish, crane=c.name) for c in schedule.cranes)
