"""How to search for a plan."""

from dataclasses import dataclass

from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model.problem import Problem
from scload_core.model.validation import require_range, require_whole

ENGINES = ("hybrid", "paper", "exact", "nearest")
"""Each is the name of a module in engines/routes. The first is the default."""

DEFAULT_ENGINE = ENGINES[0]
OBJECTIVES = ("travel", "balanced")


@dataclass(frozen=True, kw_only=True)
class Settings:
    """The engine, its objective and its stop rules.

    The search ends at whichever of `seconds` and `generations` comes first; with neither, the
    engine's own default applies. `population`, `crossover` and `mutation` steer `paper` alone.
    """

    engine: str = DEFAULT_ENGINE
    objective: str | None = None
    seconds: float | None = None
    generations: int | None = None
    seed: int = 1
    population: int = 400
    crossover: float = 0.7
    mutation: float = 0.1

    def __post_init__(self) -> None:
        if self.engine not in ENGINES:
            raise InputError(
                message(
                    "the engine must be one of {names}, not {name}",
                    names=list(ENGINES),
                    name=self.engine,
                )
            )
        if self.objective not in (None, *OBJECTIVES):
            raise InputError(
                message("the objective must be travel or balanced, not {name}", name=self.objective)
            )
        if self.seconds is not None:
            require_range(message("seconds"), self.seconds, 0, 1e6)
        if self.generations is not None:
            require_whole(message("generations"), self.generations, 0, 10**9)
        require_whole(message("the seed"), self.seed, 0, 2**63 - 1)
        require_whole(message("the population"), self.population, 2, 10_000)
        require_range(message("the crossover rate"), self.crossover, 0, 1)
        require_range(message("the mutation rate"), self.mutation, 0, 1)

    def objective_for(self, problem: Problem) -> str:
        """The chosen objective, or else `balanced` where containers and cells are known.

        It is also the default for any fleet but the paper's: by metres alone, one machine of a pool
        would do all the work.
        """
        yard = problem.yard
        all_aboard = not yard.counts and any(move.container for move in problem.done)
        known = (yard.containers or all_aboard) and problem.schedule.loads
        return self.objective or (
            "balanced" if known or not problem.fleet.as_in_paper else "travel"
        )
