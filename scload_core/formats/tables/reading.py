"""What one attempt to read a table gave."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from scload_core.errors import InputError
from scload_core.formats.headings import SAFETY_ROLES, ranked_role
from scload_core.formats.imported import Imported
from scload_core.formats.tables.choices import AmbiguousError, Choices
from scload_core.formats.tables.forms.catalogue import FORMS
from scload_core.formats.tables.left_out import LeftOut
from scload_core.formats.tables.table import Table
from scload_core.message import message


@dataclass(kw_only=True)
class Reading:
    """One attempt to read a source, as far as it got. It has either `imported` or `error`.

    `choices` are the planner's, completed by the guesses. `made` has what each row became.
    `further` has the other columns of roles that can have several; see `further_columns`.
    """

    choices: Choices
    sheets: tuple[str, ...] = ()
    table: Table | None = None
    vessels: tuple[str, ...] = ()
    ports: tuple[str, ...] = ()
    further: Mapping[str, str] = field(default_factory=dict)
    made: Mapping[int, object] = field(default_factory=dict)
    left_out: tuple[LeftOut, ...] = ()
    imported: Imported | None = None
    error: InputError | None = None

    @property
    def is_clean(self) -> bool:
        """Whether the table is in one of scload's own forms, so that nothing was guessed."""
        if self.table is None or isinstance(self.error, AmbiguousError):
            return False
        if not self.choices.columns:  # a grid or a matrix
            return self.imported is not None
        known = map(ranked_role, filter(None, self.table.header.cells))
        passed_over = set(SAFETY_ROLES).difference(self.choices.columns)
        return all(role and role[1] == 0 and role[0] not in passed_over for role in known)

    @property
    def roles(self) -> tuple[str, ...]:
        """The roles that a column can have in the table's form."""
        return FORMS[self.choices.form].roles if self.choices.form else ()

    @property
    def missing_roles(self) -> list[list[list[str]]]:
        """The columns that the form still needs; see `Form.missing`."""
        form = self.choices.form
        return FORMS[form].missing(self.choices.columns or {}) if form else []

    def result(self) -> Imported:
        if self.imported is None:
            raise self.error or InputError(message("the table has not been read"))
        return self.imported
