"""The parsers to fuzz, the inputs to start from, and the ways of damaging them."""

import json
import re
from contextlib import suppress
from functools import cache
from pathlib import Path
from random import Random

from scload_core.errors import InputError
from scload_core.formats import project_bytes, read_stowage
from scload_core.formats.edifact.writing.unit import UnitWriter
from scload_core.formats.project_file import parse_project
from scload_core.formats.size_types import read_code
from scload_core.formats.tables import read_pasted
from scload_core.formats.tables.position_guess import guess_pattern
from scload_core.formats.tables.positions import parse_position
from scload_core.intake import apply
from scload_core.model import Cell
from scload_core.project import Project
from tests.core.formats.edifact.samples import HEADERS, three
from tests.core.formats.edifact.test_baplie import RICH
from tests.core.formats.project_file.sample import sample

TESTS = Path(__file__).parents[1]
WORDS = [
    *("", " ", "0", "-1", "1", "3", "5", "99999", "9" * 30, "9" * 5000, "1e400", "nan", "1,5", "."),
    *(
        "²",
        "٣",
        "é",
        "한",
        "{",
        "{0}",
        "%s",
        "\0",
        "\n",
        '"',
        "'",
        "+",
        ":",
        "?",
        ",",
        "\t",
        "#N/A",
    ),
    *("EQD", "EQN+7", "LOC+147", "DGS", "UNT", "UNH", "HAN+EXC", "45GP", "28U1", "22P3", "KRPUS"),
]
VALUES = [None, True, -1, 0, 1, 7, 10**30, 0.5, 1e308, "", "x", "0010102", [], [[]], [0], {}]


def damaged_text(text, rng):
    pieces = re.findall(r"\w+|\W", text)
    for _ in range(rng.randint(1, 4)):
        at, other, span = (
            rng.randint(0, len(pieces)),
            rng.randint(0, len(pieces)),
            rng.randint(1, 25),
        )
        way = rng.random()
        if way < 0.6:
            pieces[at : at + 1] = [rng.choice(WORDS)]
        elif way < 0.75:
            pieces[at : at + 1] = pieces[other : other + 1]
        elif way < 0.9:
            pieces[at:at] = pieces[other : other + span]
        else:
            del pieces[at : at + span]
    return "".join(pieces)


def damaged_json(text, rng):
    """Mostly still JSON, so that the damage reaches the records."""
    if rng.random() < 0.1:
        return damaged_text(text, rng)
    whole = json.loads(text)
    holder, key = rng.choice(list(_places(whole)))
    if rng.random() < 0.2:
        del holder[key]
    else:
        holder[key] = rng.choice(VALUES)
    return json.dumps(whole)


def _places(value):
    if isinstance(value, dict | list):
        for key in list(value) if isinstance(value, dict) else range(min(len(value), 8)):
            yield value, key
            yield from _places(value[key])


def position(text):
    slot, _, pattern = text.partition("|")
    parse_position(slot, guess_pattern([slot]))
    with suppress(InputError):
        parse_position(slot, pattern)
    Cell.parse(slot)


def message(text):
    imported = read_stowage(text.encode(), "fuzz.edi").loads()
    for entry in imported.stowage:
        "".join(UnitWriter(entry, "KRPUS").segments()).encode("ascii")
    project_bytes(apply(Project(), [imported], propose=False).project)


def table(text):
    apply(Project(), [read_pasted(text)], propose=False)


def project(text):
    opened = parse_project(text.encode(), "fuzz.scload")
    if opened.result:
        assert opened.result.evaluation is not None


def _texts(pattern):
    paths = sorted(path for path in TESTS.glob(pattern) if path.stat().st_size < 30_000)
    return [path.read_text("utf-8", "replace") for path in paths]


@cache
def targets():
    """Each parser by name, with its inputs and its kind of damage."""
    positions = ["A-03-05-1|B-Y-R-T", "1A03051|BBYYRRT", "A1.3.B.2|B-R-Y-T", "0100182|BYYRT"]
    tables = _texts("faults/*.csv") + _texts("faults/*.json") + _texts("released/*/inputs/*.csv")
    return {
        "positions": (position, positions, damaged_text),
        "codes": (read_code, ["22G1", "4532", "40' HQ", "45-RT", "DV 20"], damaged_text),
        "messages": (message, [*_texts("faults/*.edi"), *map(three, HEADERS), RICH], damaged_text),
        "tables": (table, tables, damaged_text),
        "projects-1": (project, _texts("released/*/*.scload"), damaged_json),
        "projects-2": (project, [project_bytes(sample()).decode()], damaged_json),
    }


def attempt(name, seed):
    """One damaged input. Anything but a result or an InputError is raised."""
    parse, inputs, damage = targets()[name]
    rng = Random(f"{name} {seed}")
    text = damage(rng.choice(inputs), rng)
    with suppress(InputError):
        parse(text)
