"""One titled part of the sheets, before it becomes pages or a worksheet."""

from dataclasses import dataclass, replace

from scload_core.language import translated
from scload_core.reports.table import Table


@dataclass(frozen=True)
class RouteMap:
    """Stands for the map of a crane's route, which the window's package draws."""

    crane: str


@dataclass(frozen=True)
class Section:
    """Printed as the picture, the title, the table and the paragraphs, whichever it has.

    In the workbook a table has a worksheet of its own, named `worksheet` or else after the title,
    with `caution` above it. Pictures are left out.
    """

    title: str
    picture: RouteMap | None = None
    table: Table | None = None
    paragraphs: tuple[str, ...] = ()
    worksheet: str = ""
    caution: str = ""

    def translated(self) -> "Section":
        return replace(
            self,
            title=translated(self.title),
            table=self.table and self.table.translated(),
            paragraphs=tuple(map(translated, self.paragraphs)),
            worksheet=translated(self.worksheet or self.title),
            caution=translated(self.caution),
        )
