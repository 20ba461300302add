"""The numbers that steer the search."""

from dataclasses import dataclass
from typing import NamedTuple


class Mix(NamedTuple):
    """How often the local search tries each kind of change, relative to the others."""

    in_bay: float
    """Another container from the same bay."""
    box: float
    """A container from another bay."""
    stops: float
    """The containers of another stop, for a whole stop."""
    turn: float
    """Before or after another machine's pick in the same bay or block."""
    run: float = 0.0
    """Some picks in a row, to another place in any machine's work."""
    runs: float = 0.0
    """Two such runs exchanged."""
    rests: float = 0.0
    """Two machines exchange the rest of their work."""
    moves: float = 0.0
    """Two picks that are near in time serve each other's move."""


OWN_MIX = Mix(in_bay=3, box=4, stops=3, turn=0.3)
RELAY_MIX = Mix(in_bay=3, box=4, stops=2, turn=0.5, run=2, runs=0.7, rests=0.7, moves=1)
DIRECT_MIX = Mix(in_bay=3, box=4, stops=0.3, turn=0.5, run=1, runs=1, rests=1, moves=1)


@dataclass(frozen=True, kw_only=True)
class ShiftParams:
    """With a limit on generations the number of cores plays no part, so a seed gives one plan."""

    parts: int = 2
    """Into how many parts the plan is cut, each for one member or more. With more, a pick has too
    few others to exchange with, and all the parts use up the same spare time of a crane."""
    max_population: int = 8
    """Spare cores get members of their own, up to so many in all."""
    crossover: bool = True
    """Without it, each member changes the whole plan, and the cheapest is the next parent."""
    slices: int = 2
    """How many time slices of the plan each member may change."""
    slice_moves: int = 40
    """The fewest moves in a slice, on average. A short plan is cut into fewer slices."""

    tries: int = 16_000
    """Changes that a member tries in a generation, within the two limits below."""
    min_tries_per_move: int = 2
    max_tries_per_move: int = 200
    changes_per_timing: float = 0.04
    """The whole plan is timed again after this many accepted changes for each of its moves."""
    focus: float = 0.35
    """The share of tries that look for a rehandle or an inversion among `looks` picks in a row."""
    looks: int = 12
    patience: float = 0.2
    """The share of tries that are costed to the end although they begin up to `allowance` picks'
    time too dear. They may win it back by a rehandle or at the finish."""
    allowance: float = 3.0
    own_mix: Mix = OWN_MIX
    relay_mix: Mix = RELAY_MIX
    direct_mix: Mix = DIRECT_MIX

    hot: float = 1.0
    """The first temperature, in stops: a set-up and a drive of `stop_m`."""
    hot_inversions: float = 0.4
    """It is also at least so many times the cost of an inversion."""
    reheating: float = 4.0
    """After a failure, a cooling starts so many times hotter and ends so many times sharper."""
    cold: float = 0.02
    stop_m: float = 60.0
    hot_softness_s: float = 300.0
    """Ways through the plan within about this of the longest count towards the finish, at first."""
    cold_softness_s: float = 12.0
    hot_rehandle_bias: float = 2.0
    """A rehandle counts so many times at first, and once at the end. Rehandles set early, as only
    dear changes remove them, so heat would otherwise leave too many."""
    ample_tries_per_move: int = 5000
    """A cooling with fewer tries starts cooler, as it could not mend what more heat would undo."""
    tries_per_s: int = 3_000_000
    """A guess, which serves only to turn a limit in seconds into tries for that rule."""
    draft_share: float = 0.03
    """The share of the budget for a first quick cooling, so that an early Stop has a good plan."""
    settling_tries: int = 2000
    """One cooling tries no more for each move than so many times the number of moves. A small
    problem is then cooled again and again."""
    max_failures: int = 3
    """The search ends after so many coolings that found nothing better."""
