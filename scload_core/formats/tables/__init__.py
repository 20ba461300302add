"""Tables of any origin: CSV, workbooks, JSON records and pasted text.

A `Source` gives sheets of text, `recognise` finds the headings and the form, and `forms` builds
the model. `interpret` runs these steps under the planner's `Choices`.
"""

from scload_core.formats.sources.sheet import Row
from scload_core.formats.tables.choices import (
    ALL_PORTS,
    ALL_VESSELS,
    AmbiguousError,
    Choices,
    RowFilter,
)
from scload_core.formats.tables.forms.catalogue import FORMS
from scload_core.formats.tables.interpretation import interpret
from scload_core.formats.tables.left_out import Cause
from scload_core.formats.tables.pasted_steps import PastedStep, steps_from_pasted
from scload_core.formats.tables.positions import PATTERNS, example_of
from scload_core.formats.tables.profiles import (
    load_profile,
    matching_profile,
    profile_names,
    save_profile,
)
from scload_core.formats.tables.read import read_pasted, read_table
from scload_core.formats.tables.reading import Reading
from scload_core.formats.tables.source import Source
from scload_core.formats.text import ENCODINGS

__all__ = [
    "ALL_PORTS",
    "ALL_VESSELS",
    "ENCODINGS",
    "FORMS",
    "PATTERNS",
    "AmbiguousError",
    "Cause",
    "Choices",
    "PastedStep",
    "Reading",
    "Row",
    "RowFilter",
    "Source",
    "example_of",
    "interpret",
    "load_profile",
    "matching_profile",
    "profile_names",
    "read_pasted",
    "read_table",
    "save_profile",
    "steps_from_pasted",
]
