"""The hybrid engine's parameters.

Work is counted in detours looked at, which unlike time is the same on every machine. A leg is the
mean cost of a visit in the nearest-bay routes, so that no figure depends on the size of the yard.
"""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class HybridParams:
    # Epochs and the population
    min_visits: int = 16
    """A smaller plan gets as much work as one with this many visits."""
    generation_work: int = 3_000
    """The work of a generation, for each visit."""
    max_generation_work: int = 1_500_000
    """The cap on that work for two cores, which keeps Stop prompt."""
    first_epoch_work: int = 20_000
    """The work of the first epoch, for each visit."""
    min_epoch_generations: int = 10
    epoch_growth: int = 8
    """How many times longer each epoch is than the one before."""
    repeat_growth: int = 2
    """The same, after an epoch that reached the best cost again."""
    repeats_to_stop: int = 2
    """The search ends when this many epochs in a row have reached the best cost again."""
    last_epoch_lengths: int = 4
    """An epoch takes all the time that is left, if that is under this many times its length."""
    member_work: int = 45_000
    """An epoch starts with one member for this much of its work for each visit."""
    max_members: int = 32
    repeatable_cores: int = 4
    """The cores assumed under a limit on generations, so that every machine finds one plan."""
    crossover: bool = True
    """Off only to measure what crossover brings. The fitter parent then stands in for a child."""
    crossing_members: int = 4
    """A whole search with work for fewer members does not cross, to leave time for annealing."""
    matings: int = 4
    """How often a member breeds in an epoch. More often, the members grow alike too soon."""
    crossing_below: float = 0.6
    """In legs. A hotter member is replaced by the fitter parent instead, as crossing it would
    settle choices that the annealing has yet to make."""
    temperatures: tuple[float, ...] = (4.5, 0.18, 0.004)
    """In legs. The quick fall at the end settles the short legs within blocks."""
    temperature_times: tuple[float, ...] = (0.0, 0.9, 1.0)
    """The share of the epoch at which each temperature is reached."""
    winner_descent: float = 1 / 4
    """The share of a generation's work spent, cold, on the child of an epoch's two fittest."""
    child_descent: float = 1 / 16
    """The same, for that child's own child with the best plan so far."""

    # Crossover
    sweeps: int = 24
    """How often each cluster of steps is tried from the other parent."""
    sweep_cooling: float = 1.2
    """The temperature is zero after `sweeps / sweep_cooling` sweeps."""

    # Ruin
    try_work: int = 80
    """The work charged for each ruin and recreate, beyond its detours."""
    seed_by_step: float = 0.45
    """The chance to start at a random step, which favours short steps, and not at a random lot."""
    max_strings: int = 12
    """A string is a run of consecutive visits that are dropped together."""
    max_string_visits: int = 20
    another_string: float = 0.68
    """The chance to drop one more string, after the second."""
    string_containers: float = 6.0
    """A string ends at a visit with the chance of that visit's containers in so many."""
    another_visit: float = 0.52
    """The least chance that it goes on, however large the visit."""
    later_strings: float = 0.6
    """The factor on that chance in all strings but the first."""
    min_rivals: int = 3
    """How many visits for the same group are compared to find where the next string lies."""
    more_rivals: int = 24
    """Up to so many more are added at random."""

    # Recreate
    shortages_compared: int = 3
    """The smallest of so many shortages is met first."""
    step_reach: int = 6
    """In how many steps a new visit may meet a shortage."""
    lot_reach: int = 9
    """To how many lots that have nothing to spare themselves a new visit may go."""
    noise: float = 0.6
    """The largest share by which a new visit's score is worsened at random."""
    visit_legs: float = 0.05
    """Added to every detour, so that among free visits the one that brings most wins."""
    more_visit_legs: float = 0.9
    """The most that is added to this at random, so that now and then a far, full lot wins."""
    recreate_margin: float = 0.75
    """Recreating is abandoned this many legs above the cost that would be accepted."""
    reorder_margin: float = 0.3
    """Changed steps are reordered only within this many legs of that cost."""


DEFAULTS = HybridParams()
