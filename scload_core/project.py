"""Everything that a planner saves for one ship's call."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from scload_core.model import Problem, Settings
from scload_core.model.stowage import CallHeader, StowageMessage
from scload_core.result import Result


@dataclass(frozen=True, kw_only=True)
class Project:
    """The problem, the current plan, and plans kept for comparison.

    `group_names` maps a second spelling of a group to the one in use; it applies to later imports,
    as do `messages`. `header` is what the planner typed for a BAPLIE. `stack_limit_kg` is
    kept for programs written against release 1.0; the limits that apply are `problem.vessel`'s.
    """

    problem: Problem = field(default_factory=Problem)
    settings: Settings = field(default_factory=Settings)
    result: Result | None = None
    kept: tuple[Result, ...] = ()
    vessel: str = ""
    voyage: str = ""
    group_names: Mapping[str, str] = field(default_factory=dict)
    messages: tuple[StowageMessage, ...] = ()
    header: CallHeader = field(default_factory=CallHeader)
    stack_limit_kg: int = 120_000

    @property
    def out_of_date(self) -> bool:
        """Whether the problem has been edited since the plan was made."""
        return self.result is not None and self.result.problem != self.problem
