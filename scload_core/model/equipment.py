"""How fast the yard machines and the quay cranes work."""

from dataclasses import dataclass

from scload_core.message import message
from scload_core.model.validation import require_range, require_whole

HOUR_S = 3600


@dataclass(frozen=True, kw_only=True)
class Equipment:
    """Speeds and times, the same for every crane and machine. The defaults suit a straddle carrier.

    `setup_s` is spent each time a machine has moved to another bay. `handling_s` takes a container
    from its stack onto a trailer, and `trailer_s` from there to the quay. Picks run at most
    `trailers` containers ahead of their crane. A machine that drives to the quay sets its container
    down in `drop_s`, on one of `buffer` places under the crane. A quay crane travels one hatch in
    `gantry_s`. With `holds_block`, a working machine keeps others out of its whole block.
    """

    speed_m_s: float = 4.0
    setup_s: float = 15.0
    handling_s: float = 60.0
    rehandle_s: float = 90.0
    trailer_s: float = 120.0
    trailers: int = 4
    crane_moves_per_hour: float = 30.0
    gantry_s: float = 30.0
    drop_s: float = 60.0
    buffer: int = 3
    holds_block: bool = False

    def __post_init__(self) -> None:
        require_range(message("the travel speed in m/s"), self.speed_m_s, 0.01, 100)
        require_range(message("the set-up time in seconds"), self.setup_s, 0, HOUR_S)
        require_range(message("the handling time in seconds"), self.handling_s, 1, HOUR_S)
        require_range(message("the rehandle time in seconds"), self.rehandle_s, 0, HOUR_S)
        require_range(message("the trailer's time in seconds"), self.trailer_s, 0, HOUR_S)
        require_whole(message("the number of trailers"), self.trailers, 1, 99)
        require_range(message("the crane's moves an hour"), self.crane_moves_per_hour, 1, HOUR_S)
        require_range(message("the crane's seconds for each hatch"), self.gantry_s, 0, HOUR_S)
        require_range(message("the set-down time in seconds"), self.drop_s, 0, HOUR_S)
        require_whole(message("the places under a crane"), self.buffer, 1, 99)

    @property
    def crane_cycle_s(self) -> float:
        return HOUR_S / self.crane_moves_per_hour


STRADDLE_CARRIER = Equipment()
TRANSFER_CRANE = Equipment(
    speed_m_s=2.0, setup_s=30.0, handling_s=90.0, rehandle_s=150.0, holds_block=True
)
