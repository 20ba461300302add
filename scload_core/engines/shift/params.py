"""The numbers that steer the search."""

from dataclasses import dataclass, field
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


@dataclass(frozen=True, kw_only=True)
class ShiftParams:
    """None of these depends on the number of cores, so a seed gives the same plan on any."""

    population: int = 4
    """The members bred in each generation. They are searched side by side."""
    large_population: int = 8
    large_moves: int = 4000
    """From so many moves on, the population is the large one."""
    crossover: bool = True
    """Without it, each member changes the whole plan, and the cheapest is the next parent."""
    slices: int = 2
    """How many time slices of the plan each member may change."""
    slice_moves: int = 40
    """The fewest moves in a slice, on average. A short plan is cut into fewer slices."""
    clash_s: float = 20.0
    """A child is dropped if its parents' changes cost this many temperatures more together than
    apart."""

    tries: int = 50_000
    """Changes that a member tries in a generation, within the two limits below."""
    min_tries_per_move: int = 2
    max_tries_per_move: int = 200
    changes_per_timing: float = 0.04
    """The whole plan is timed again after this many accepted changes for each of its moves."""
    patience: float = 0.2
    """The share of tries that are costed to the end although they begin up to `allowance` picks'
    time too dear. They may win it back by a rehandle or at the finish."""
    allowance: float = 3.0
    own_mix: Mix = field(default=Mix(in_bay=3, box=4, stops=3, turn=0.3))
    relay_mix: Mix = field(default=Mix(3, 4, 2, 0.5, run=2, runs=0.7, rests=0.7, moves=1))
    direct_mix: Mix = field(default=Mix(3, 4, 0.3, 0.5, run=1, runs=1, rests=1, moves=1))

    hot: float = 1.0
    """The first temperature, in set-ups."""
    cold: float = 0.1
    """The last temperature, in set-ups."""
    hot_softness_s: float = 30.0
    """Ways through the plan within about this of the longest count towards the finish, at first."""
    cold_softness_s: float = 8.0
    draft_share: float = 0.04
    """The share of the budget for a first quick cooling, so that an early Stop has a good plan."""
    cooling_tries_per_move: int = 400_000
    """One cooling is no longer than this. A small problem is cooled again and again."""
    max_failures: int = 3
    """The search ends after so many coolings that found nothing better."""
