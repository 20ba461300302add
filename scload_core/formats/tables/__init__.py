"""Tables of any origin: CSV, workbooks, JSON records and pasted text.

`sources` turns bytes into sheets of text, `recognise` finds the headings and the form, and
`forms` builds the model. `interpret` joins the last two, under the planner's `Choices`.
"""

from scload_core.formats.tables.choices import ALL_VESSELS, AmbiguousError, Choices
from scload_core.formats.tables.pasted_steps import PastedStep, steps_from_pasted
from scload_core.formats.tables.read import read_pasted, read_table

__all__ = [
    "ALL_VESSELS",
    "AmbiguousError",
    "Choices",
    "PastedStep",
    "read_pasted",
    "read_table",
    "steps_from_pasted",
]
