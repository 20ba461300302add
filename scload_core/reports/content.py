"""Which sheets are wanted, and the lines that head them."""

from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

from scload_core.editing import quay_is_guessed
from scload_core.errors import InputError
from scload_core.language import translated
from scload_core.message import message
from scload_core.project import Project
from scload_core.reports.checks import Checks, moves_by_crane
from scload_core.reports.clock_times import Clock
from scload_core.reports.ship_plan import ShipPlan
from scload_core.result import Result
from scload_core.rules import CraneChart, crane_chart

PAPERS = ("A4", "Letter")


@dataclass(frozen=True, kw_only=True)
class SheetOptions:
    """Which sheets to make. A `crane` or a pooled `machine` narrows them to its own.

    `stops` is the route map, with the table of stops where a crane has its own carrier. An
    `amendment` has only the moves that changed since the sheets that the drivers hold.
    """

    paper: str = "A4"
    crane: str | None = None
    machine: str | None = None
    summary: bool = True
    stops: bool = True
    moves: bool = True
    crane_plan: bool = True
    bay_plans: bool = True
    amendment: bool = False

    def __post_init__(self) -> None:
        if self.paper not in PAPERS:
            raise InputError(f"the paper must be A4 or Letter, not {self.paper}")

    @property
    def for_everyone(self) -> bool:
        return self.crane is None and self.machine is None


@dataclass(frozen=True)
class Content:
    """A project's plan, as it is to be printed at one moment. Its texts are translated."""

    project: Project
    options: SheetOptions
    printed: datetime = field(default_factory=datetime.now)

    @property
    def result(self) -> Result:
        if self.project.result is None:
            raise InputError("there is no plan to make sheets from")
        return self.project.result

    @property
    def cranes(self) -> tuple[str, ...]:
        """The cranes that get sheets."""
        names, chosen = tuple(self.result.problem.schedule.by_name), self.options.crane
        if chosen is None:
            return names if self.options.machine is None else ()
        if chosen not in names:
            raise InputError(f"the plan has no crane {chosen}")
        return (chosen,)

    @property
    def drivers(self) -> tuple[str, ...]:
        """The pooled machines that get sheets. A crane's own carrier works from the crane's."""
        names, chosen = tuple(m.name for m in self.result.problem.fleet.pool), self.options.machine
        if chosen is None:
            return names if self.options.crane is None else ()
        if chosen not in names:
            raise InputError(f"the plan has no machine {chosen}")
        return (chosen,)

    @property
    def is_pooled(self) -> bool:
        return bool(self.result.problem.fleet.pool)

    @cached_property
    def checks(self) -> Checks:
        return Checks(self.result, self.clock)

    @cached_property
    def ship(self) -> ShipPlan:
        return ShipPlan(self.checks)

    @cached_property
    def crane_chart(self) -> CraneChart:
        return crane_chart(self.result.problem, moves_by_crane(self.result))

    @cached_property
    def knows_moves(self) -> bool:
        """Whether a list of moves says more than the stops: its containers, cells or machines."""
        moves = self.result.evaluation.moves
        return self.is_pooled or any(move.container or move.cell for move in moves)

    @property
    def lists_moves(self) -> bool:
        return self.options.moves and self.knows_moves

    @property
    def instructs_everyone(self) -> bool:
        """Whether these sheets tell every driver all of their work."""
        options = self.options
        work = options.moves if self.knows_moves else options.stops
        return options.for_everyone and (options.amendment or work)

    @cached_property
    def knows_weights(self) -> bool:
        moves = self.result.evaluation.moves
        return any(move.container and move.container.weight_kg is not None for move in moves)

    @property
    def print_time(self) -> str:
        return f"{self.printed:%Y-%m-%d %H:%M}"

    @cached_property
    def clock(self) -> Clock:
        return Clock.of(self.project)

    def time(self, seconds: float) -> str:
        """A moment of the plan. Every time that is printed is written here."""
        return self.clock.time(seconds)

    def call(self) -> str:
        """The vessel and the voyage, as far as they are known."""
        vessel, voyage = self.project.vessel, self.project.voyage
        parts = (
            vessel and message("Vessel: {vessel}", vessel=vessel),
            voyage and message("Voyage: {voyage}", voyage=voyage),
        )
        return " · ".join(translated(part) for part in parts if part)

    def edition(self) -> str:
        revision, time = self.result.label, self.print_time
        line = message("Revision {revision} · Printed {time}", revision=revision, time=time)
        return translated(line)

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """What a reader of any single page must know, the gravest first."""
        stale = message("OUT OF DATE: the project has been edited since this plan was made.")
        guessed = message(
            "The yard layout is guessed, so maps, metres and times are only indicative."
        )
        no_berth = message("The ship's place is guessed, so metres and times are only indicative.")
        problem = self.result.problem
        on_air = message("UNSAFE: some cells stand over an empty one. See the summary.")
        due = (
            (stale, self.project.out_of_date),
            (on_air, bool(self.checks.cargo.on_air)),
            (guessed, problem.layout.guessed),
            (no_berth, not problem.layout.guessed and quay_is_guessed(problem)),
        )
        return tuple(translated(text) for text, applies in due if applies)
