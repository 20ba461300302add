"""Everything that a planner saves for one ship's call."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

from scload_core.errors import InputError
from scload_core.model import Edition, Problem, Settings
from scload_core.model.stowage import CallHeader, StowageMessage
from scload_core.result import Result


@dataclass(frozen=True, kw_only=True)
class Project:
    """The problem, the current plan, and plans kept for comparison.

    `group_names` maps a second spelling of a group to the one in use; it applies to later imports,
    as do `messages`. `header` is what the planner typed for a BAPLIE. `stack_limit_kg` is
    kept for programs written against release 1.0; the limits that apply are `problem.vessel`'s.

    `start` is when work begins, as 2026-03-01T06:00, if given. `baseline` is the plan that the
    drivers hold, or else the one before this. `amended` is the one that they held before. These
    and `revisions_used` are history, which Undo keeps.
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
    start: str = ""
    baseline: Edition | None = field(default=None, compare=False, repr=False)
    amended: Edition | None = field(default=None, compare=False, repr=False)
    revisions_used: int = field(default=0, compare=False)

    def __post_init__(self) -> None:
        try:
            if self.start and not 1900 < datetime.fromisoformat(self.start).year < 9000:
                raise ValueError
        except ValueError:
            raise InputError(f"the start '{self.start}' is not a date and time") from None

    @property
    def out_of_date(self) -> bool:
        """Whether the problem has been edited since the plan was made."""
        return self.result is not None and self.result.problem != self.problem
