"""The yard machines that fetch the containers."""

from dataclasses import dataclass

from scload_core.model.layout import YardBay
from scload_core.model.schedule import Schedule
from scload_core.model.validation import require_name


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
        require_name("a machine", self.name)


def one_carrier_per_crane(schedule: Schedule) -> tuple[Machine, ...]:
    """The paper's fleet. Each carrier has the name of its crane."""
    return tuple(Machine(c.name, c.start, c.finish, crane=c.name) for c in schedule.cranes)
