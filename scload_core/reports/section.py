"""One titled part of the sheets, before it becomes pages or a worksheet."""

from dataclasses import dataclass, replace
from enum import Enum, auto

from scload_core.language import translated
from scload_core.reports.bay_plans import BayPlan
from scload_core.reports.table import Table


@dataclass(frozen=True)
class RouteMap:
    """Stands for the map of a machine's route. The window's package draws all pictures."""

    machine: str


class Chart(Enum):
    """Stands for a picture of the whole call."""

    CRANE_PLAN = auto()
    ALL_BAYS = auto()


@dataclass(frozen=True)
class Section:
    """Printed as the title, the paragraphs, the picture and the table, whichever it has.

    In the workbook a table has a worksheet of its own, named `worksheet` or else after the title.
    Pictures are left out.
    """

    title: str
    picture: RouteMap | Chart | BayPlan | None = None
    table: Table | None = None
    paragraphs: tuple[str, ...] = ()
    worksheet: str = ""

    def translated(self) -> "Section":
        return replace(
            self,
            title=translated(self.title),
            table=self.table and self.table.translated(),
            paragraphs=tuple(map(translated, self.paragraphs)),
            worksheet=translated(self.worksheet or self.title),
        )
