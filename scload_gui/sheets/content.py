"""What the sheets say, whichever form they take."""

from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property

from PySide6.QtCore import QCoreApplication

from scload_core.errors import InputError
from scload_core.project import Project
from scload_core.reports.ship import ship_report
from scload_core.result import Result
from scload_gui.base import wording
from scload_gui.sheets.options import SheetOptions

_UNNAMED = "–"


@dataclass(frozen=True)
class Content:
    """A project's plan, as it is to be printed at one moment."""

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
            return QCoreApplication.translate("Sheets", "Load plan summary")
        return QCoreApplication.translate("Sheets", "Crane {crane}").format(crane=crane)

    def call(self) -> str:
        return QCoreApplication.translate("Sheets", "Vessel: {vessel} · Voyage: {voyage}").format(
            vessel=self.project.vessel or _UNNAMED, voyage=self.project.voyage or _UNNAMED
        )

    def edition(self) -> str:
        text = QCoreApplication.translate("Sheets", "Revision {revision} · Printed {time}")
        return text.format(revision=self.result.revision, time=self.print_time)

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """What a reader of any single page must know."""
        stale = QCoreApplication.translate(
            "Sheets", "OUT OF DATE: the project has been edited since this plan was made."
        )
        guessed = QCoreApplication.translate(
            "Sheets", "The yard layout is guessed, so maps, metres and times are only indicative."
        )
        due = (stale, self.project.out_of_date), (guessed, self.result.problem.layout.guessed)
        return tuple(text for text, applies in due if applies)

    def route_line(self, crane: str) -> str:
        """One crane's work in a line."""
        route = self.result.evaluation.route(crane)
        if not route.moves:
            return QCoreApplication.translate("Sheets", "This crane has no work.")
        text = QCoreApplication.translate(
            "Sheets", "Moves: {moves} · Travel: {travel} · Start at bay {bay} · Finish: {finish}"
        )
        return text.format(
            moves=f"{len(route.moves):,}",
            travel=wording.metres(route.travel_m),
            bay=self.result.problem.schedule.by_name[crane].start or route.moves[0].bay,
            finish=wording.clock(route.finish_s),
        )

    def restrictions(self) -> list[str]:
        """The holds and closures around which the plan was made."""
        rules = self.result.problem.restrictions
        lists = (
            (QCoreApplication.translate("Sheets", "On hold, do not load: {names}"), rules.held),
            (QCoreApplication.translate("Sheets", "Closed blocks: {names}"), rules.closed_blocks),
            (QCoreApplication.translate("Sheets", "Closed bays: {names}"), rules.closed_bays),
        )
        return [
            text.format(names=", ".join(map(str, sorted(names)))) for text, names in lists if names
        ]

    def ship_warnings(self) -> list[str]:
        """What the ship's officers would object to."""
        limit_kg = self.project.stack_limit_kg
        bays = ship_report(self.result.evaluation, limit_kg)
        heavy = [f"{bay.bay:03d}-{stack.row:02d}" for bay in bays for stack in bay.overweight]
        early = [str(pair.move.cell) for bay in bays for pair in bay.too_early]
        heavy_text = QCoreApplication.translate("Sheets", "Stacks over {limit} (bay-row): {names}")
        early_text = QCoreApplication.translate(
            "Sheets", "Cells loaded before the one beneath them: {names}"
        )
        return [
            text.format(limit=wording.tonnes(limit_kg), names=", ".join(dict.fromkeys(names)))
            for text, names in ((heavy_text, heavy), (early_text, early))
            if names
        ]

    def notes(self) -> list[str]:
        """How to read the summary's figures."""
        result, notes = self.result, []
        if result.name:
            named = QCoreApplication.translate("Sheets", "Plan: {name}")
            notes.append(named.format(name=result.name))
        if self.knows_weights and result.problem.schedule.loads:
            text = QCoreApplication.translate(
                "Sheets",
                "Heavy containers over light ones in the ship: {own} (nearest-bay: {other})",
            )
            own, other = result.evaluation.inversions, result.nearest_evaluation.inversions
            notes.append(text.format(own=own, other=other))
        if self.knows_weights:
            notes.append(wording.stability_disclaimer())
        return [
            *notes,
            QCoreApplication.translate(
                "Sheets",
                "Nearest-bay is the rule of always driving to the nearest bay that has the group.",
            ),
            QCoreApplication.translate(
                "Sheets", "Times are hours, minutes and seconds from the start of loading."
            ),
        ]
