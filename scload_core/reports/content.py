"""Which sheets are wanted, and the lines that head them."""

from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

from scload_core.errors import InputError
from scload_core.language import translated
from scload_core.message import message
from scload_core.project import Project
from scload_core.reports.wording import clock, metres
from scload_core.result import Result

PAPERS = ("A4", "Letter")
_UNNAMED = "–"


@dataclass(frozen=True, kw_only=True)
class SheetOptions:
    """No `crane` means all. `stops` is the route map with the table of stops."""

    paper: str = "A4"
    crane: str | None = None
    summary: bool = True
    stops: bool = True
    moves: bool = True

    def __post_init__(self) -> None:
        if self.paper not in PAPERS:
            raise InputError(f"the paper must be A4 or Letter, not {self.paper}")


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
        names, chosen = tuple(self.result.problem.schedule.by_name), self.options.crane
        if chosen is not None and chosen not in names:
            raise InputError(f"the plan has no crane {chosen}")
        return names if chosen is None else (chosen,)

    @cached_property
    def knows_moves(self) -> bool:
        """Whether a list of moves says more than the stops: containers or cells are known."""
        return any(move.container or move.cell for move in self.result.evaluation.moves)

    @property
    def lists_moves(self) -> bool:
        return self.options.moves and self.knows_moves

    @cached_property
    def knows_weights(self) -> bool:
        moves = self.result.evaluation.moves
        return any(move.container and move.container.weight_kg is not None for move in moves)

    @property
    def print_time(self) -> str:
        return f"{self.printed:%Y-%m-%d %H:%M}"

    def title(self, crane: str | None) -> str:
        """The title of a crane's sheets, or of the summary for None."""
        if crane is None:
            return translated(message("Load plan summary"))
        return translated(message("Crane {crane}", crane=crane))

    def call(self) -> str:
        vessel, voyage = self.project.vessel or _UNNAMED, self.project.voyage or _UNNAMED
        line = message("Vessel: {vessel} · Voyage: {voyage}", vessel=vessel, voyage=voyage)
        return translated(line)

    def edition(self) -> str:
        revision, time = self.result.revision, self.print_time
        line = message("Revision {revision} · Printed {time}", revision=revision, time=time)
        return translated(line)

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """What a reader of any single page must know."""
        stale = message("OUT OF DATE: the project has been edited since this plan was made.")
        guessed = message(
            "The yard layout is guessed, so maps, metres and times are only indicative."
        )
        due = (stale, self.project.out_of_date), (guessed, self.result.problem.layout.guessed)
        return tuple(translated(text) for text, applies in due if applies)

    def route_line(self, crane: str) -> str:
        """One crane's work in a line."""
        route = self.result.evaluation.route(crane)
        if not route.moves:
            return translated(message("This crane has no work."))
        line = message(
            "Moves: {moves} · Travel: {travel} · Start at bay {bay} · Finish: {finish}",
            moves=f"{len(route.moves):,}",
            travel=metres(route.travel_m),
            bay=self.result.problem.schedule.by_name[crane].start or route.moves[0].bay,
            finish=clock(route.finish_s),
        )
        return translated(line)
