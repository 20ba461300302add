"""Walks a table's rows for a form, and accounts for every one that is not used."""

from collections.abc import Callable, Iterable, Mapping, Sequence, Sized
from dataclasses import replace
from typing import Any, NamedTuple, TypeVar

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.sources.marks import cell_error, is_error
from scload_core.formats.tables.choices import AmbiguousError, Choices
from scload_core.formats.tables.forms.cells import Cells
from scload_core.formats.tables.forms.non_data import is_non_data, totals_and_headers
from scload_core.formats.tables.forms.remarks import unread_mentions
from scload_core.formats.tables.left_out import Cause, LeftOut, some_of
from scload_core.formats.tables.table import Table
from scload_core.message import message

Fields = Mapping[str, str]
"""One row's cells by role. It has only the roles that the table has."""

T = TypeVar("T")


class SkipRow(Exception):
    """Raised by a form, with a cause and a detail, for a row that is valid but not needed."""


class Note(NamedTuple):
    """A warning, its example, and whether the example is to be followed by its row."""

    warning: str
    example: str
    with_row: bool


class Rows(Cells):
    """`choices` gains each guess as it is made. `made` has what each row became, by its number.

    While `held` is a list, warnings go there.
    """

    def __init__(
        self, source: str, table: Table, choices: Choices, further: Fields | None = None
    ) -> None:
        super().__init__(table, choices, further or {})
        self.source = source
        self.left_out: list[LeftOut] = []
        self.vessels: tuple[str, ...] = ()
        self.ports: tuple[str, ...] = ()
        self.vessel = self.voyage = self.port = ""
        self.number = 0
        self.made: dict[int, object] = {}
        self.held: list[Note] | None = None
        self._warnings: dict[str, list[Any]] = {}
        self.drop(
            (index, Cause.NOT_DATA, _excerpt(self.rows[index].cells))
            for index in totals_and_headers(table)
        )

    def record_guess(self, **guesses: Any) -> None:
        self.choices = replace(self.choices, **guesses)

    def drop(self, dropped: Iterable[tuple[int, Cause, str]]) -> None:
        """Leave out the rows at these indices, each with its cause and detail."""
        gone = {i: LeftOut(self.rows[i].number, cause, detail) for i, cause, detail in dropped}
        if gone:
            self.left_out += gone.values()
            self.keep([row for index, row in enumerate(self.rows) if index not in gone])

    def refuse_errors(self, columns: Iterable[int]) -> None:
        """A spreadsheet's error in one of these columns is a fault of its row."""
        faults: dict[int, InputError] = {}
        for column in columns:
            texts = self.raw_column(column)
            if "#" in (joined := "".join(texts)) or "Err:" in joined:
                for index, text in enumerate(texts):
                    if is_error(text) and not is_non_data(self.rows, index):
                        faults.setdefault(index, cell_error(text, self.table.headings[column]))
        if faults and not self.choices.skip_faulty_rows:
            raise InputError(faults[min(faults)].cause, row=self.rows[min(faults)].number)
        self.drop((index, Cause.FAULTY, fault.cause) for index, fault in faults.items())

    def warn(self, warning: str, example: str = "") -> None:
        """Warnings of one wording are joined, with a few of their examples."""
        self.give([Note(warning, example, False)])

    def warn_of_row(self, warning: str, example: str) -> None:
        self.give([Note(warning, example, True)])

    def give(self, notes: list[Note]) -> None:
        if self.held is not None:
            self.held += notes
            return
        for warning, example, with_row in dict.fromkeys(notes):
            examples = self._warnings.setdefault(warning, [])
            if with_row:
                example = message(
                    "{text} (row {row})",
                    text=example if len(example) < 60 else example[:60],
                    row=self.number,
                )
            examples += [example] if example else []

    def read(self, parse: Callable[[Fields], T]) -> list[T]:
        return self.read_cells(lambda cells: parse(self.fields(cells)))

    def read_cells(self, parse: Callable[[tuple[str, ...]], T]) -> list[T]:
        """What `parse` makes of each row. Its errors are given the row's number."""
        width, items = len(self.table.headings), []
        for index, row in enumerate(self.rows):
            self.number, cells = row
            notes = self.held = list[Note]()
            try:
                self.require_width(cells)
                items.append(parse(cells + ("",) * (width - len(cells))))
            except (SkipRow, InputError) as error:
                self.held = None
                self.skip_or_raise(index, error)
            else:
                self.held, self.made[row.number] = None, items[-1]
                self.give(notes)
        self.require_some(items)
        return items

    def skip_or_raise(self, index: int, error: SkipRow | InputError) -> None:
        number, cells = self.rows[index]
        if is_non_data(self.rows, index):
            self.left_out.append(LeftOut(number, Cause.NOT_DATA, _excerpt(cells)))
        elif isinstance(error, SkipRow):
            cause, detail, *_ = (*error.args, "")
            self.left_out.append(LeftOut(number, cause, detail))
        elif isinstance(error, AmbiguousError):
            raise AmbiguousError(error.question, error.choice, row=number) from None
        elif self.choices.skip_faulty_rows:
            self.left_out.append(LeftOut(number, Cause.FAULTY, error.cause))
        else:
            raise InputError(error.cause, row=number) from None

    def require_some(self, items: Sized) -> None:
        if not items and self.left_out:
            first = self.left_out[0].line
            raise InputError(message("every row is left out, such as {line}", line=first))
        if not items:
            raise InputError(message("the table has headings but no rows"))

    def imported(self, kind: str, **content: Any) -> Imported:
        for warning, number, text in unread_mentions(self, self.made):
            self.number = number
            self.warn_of_row(warning, text)
        # Rows that were filtered on purpose go last, so that they do not bury the others.
        self.left_out.sort(
            key=lambda out: (out.cause in (Cause.FILTERED, Cause.OTHER_VESSEL), out.row)
        )
        if hidden := self.table.sheet.hidden_among(self.made):
            self._warnings[message("Rows that are hidden in the sheet were read too")] = hidden
        return Imported(
            source=self.source,
            kind=kind,
            vessel=self.vessel,
            voyage=self.voyage,
            port=self.port,
            warnings=tuple(_joined(*warning) for warning in self._warnings.items()),
            left_out=tuple(out.line for out in self.left_out),
            **content,
        )


def _joined(warning: str, examples: Sequence[object]) -> str:
    if not examples:
        return warning
    return message("{warning}: {examples}", warning=warning, examples=some_of(examples))


def _excerpt(cells: Iterable[str]) -> str:
    return " ".join(filter(None, cells))[:60]
