"""The shapes in which messages arrive."""

import contextlib
import re
import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pydifact.parser import Parser

from scload_core.errors import InputError
from scload_core.formats.edifact import is_edifact, read_stowage
from scload_core.formats.edifact.syntax import segments
from tests.core.formats.edifact.samples import HEADERS, message, number, three, unit

CLEAN = three("2.2")
ONE_LINE = CLEAN.replace("\n", "")
OTHER_MARKS = "UNA^|,\\ ~" + ONE_LINE.translate(str.maketrans(":+'", "^|~"))


def loads(data):
    data = data if isinstance(data, bytes) else data.encode()
    assert is_edifact(data)
    return read_stowage(data, "ship.edi").loads()


@pytest.mark.parametrize(
    "data",
    [
        ONE_LINE,
        CLEAN.replace("\n", "\r\n\r\n  "),
        "\r\n".join(textwrap.wrap(ONE_LINE.replace(" ", "_"), 7)).replace("_", " "),
        "UNA:+.? '\n" + CLEAN,
        "UNA:+.  '" + CLEAN,
        OTHER_MARKS,
        CLEAN.split("\n", 1)[1].removesuffix("UNZ+1+1'\n"),
        CLEAN.rstrip("'\n"),
        CLEAN.replace("'", "’"),
        CLEAN + "\x1a",
        *(CLEAN.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32")),
        CLEAN.replace("RFF+BM:1", "FTX+AAA+++냉동 MEN?'S 1?+1").encode("cp949"),
        CLEAN.replace("RFF+BM:1", "FTX+AAA+++CAFÉ??").encode("latin-1"),
    ],
    ids=lambda data: ascii(data[:14]),
)
def test_the_shape_does_not_matter(data):
    assert loads(data) == loads(CLEAN)


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("Dear planner, here's the PDF's twin.\nUNAVAILABLE until 9\n" + CLEAN, "before the first"),
        (CLEAN + "Regards, the ship's agent", "was skipped"),
        (CLEAN.replace("UNT+26", "UNT+0099"), "UNT says 99, but the message has 26"),
        (CLEAN.replace("UNT+26+1'", ""), "lacks its closing UNT"),
        (CLEAN[CLEAN.index("+1+9") :], "cut short"),
        (OTHER_MARKS + "\n--- next ---\n" + CLEAN, "2 messages are joined"),
    ],
    ids=lambda text: text[:14],
)
def test_blemishes_are_read_with_a_warning(text, warning):
    imported = loads(text)
    assert imported.stowage == loads(CLEAN).stowage
    assert warning in " ".join(imported.warnings)


@pytest.mark.parametrize("form", HEADERS)
def test_no_cut_loses_a_container_silently(form):
    whole = three(form)
    for at in range(0, len(whole), 3):
        for part in (whole[:at], whole[at:], whole[:at] + whole):
            try:
                imported = read_stowage(part.encode(), "ship.edi").loads()
            except InputError as error:
                assert "cut short" in str(error), part  # noqa: PT017
            else:
                assert imported.stowage == loads(whole).stowage, part


@pytest.mark.parametrize(("segment", "times"), [("LOC+147+1'", 200_001), ("'", 4_000_000)])
def test_too_much_is_refused_before_parsing(segment, times):
    with pytest.raises(InputError, match="too large"):
        loads(CLEAN + segment * times)


@given(st.lists(st.lists(st.text("aB7 {}+:?'", max_size=6), min_size=1, max_size=3), max_size=4))
def test_values_survive_escaping(elements):
    def escaped(text):
        return re.sub(r"([+:?'])", r"?\1", text)

    text = "+".join(["FTX", *(":".join(map(escaped, parts)) for parts in elements)]) + "+'"
    (segment,) = segments(text, pytest.fail)
    for e, parts in enumerate(elements, start=1):
        assert [segment.value(e, c + 1) for c in range(len(parts))] == [p.strip() for p in parts]


@pytest.mark.filterwarnings("ignore")  # pydifact warns of directories that it lacks
@pytest.mark.parametrize("form", HEADERS)
def test_values_agree_with_pydifact(form):
    text = three(form).replace("UNT+", "FTX+AAA+++MEN?'S 1?+1?:2 ??:X'UNT+")
    for ours, theirs in zip(segments(text, pytest.fail), Parser().parse(text), strict=True):
        assert ours.tag == theirs.tag
        for e, element in enumerate(theirs.elements, start=1):
            parts = [element] if isinstance(element, str) else element
            assert [ours.value(e, c + 1) for c in range(len(parts))] == [p.strip() for p in parts]


def test_tables_are_not_taken_for_messages():
    assert not is_edifact(b"container,remark\nTSTU0000011,see LOC+147+ of the UNA line's BAPLIE\n")


@given(
    st.sampled_from(list(HEADERS)),
    st.dictionaries(
        st.tuples(st.integers(1, 199), st.integers(0, 24), st.integers(2, 98)),
        st.tuples(st.sampled_from(["SGSIN", "NLRTM", "USUNA"]), st.integers(2000, 40000)),
        min_size=1,
    ),
    st.integers(1, 90),
)
def test_any_load_is_read_back_however_it_is_wrapped(form, cells, width):
    units = (
        unit(form, "{:03d}{:02d}{:02d}".format(*cell), number(i), pod=pod, kg=kg)
        for i, (cell, (pod, kg)) in enumerate(cells.items())
    )
    line = message(form, *units).replace("\n", "")
    imported = loads("\n".join(line[i : i + width] for i in range(0, len(line), width)))
    assert [(entry.pod, entry.weight_kg) for entry in imported.stowage] == list(cells.values())
    assert form == "COPRAR" or [entry.cell for entry in imported.stowage] == list(cells)


@given(
    st.sampled_from([*map(three, HEADERS), OTHER_MARKS]),
    st.lists(
        st.tuples(st.integers(0, 700), st.sampled_from([*"'+:?\0é ", "", "UNA:+.? '", "UNT"]))
    ),
)
def test_garbling_gives_a_result_or_an_input_error(text, edits):
    for at, piece in edits:
        text = text[:at] + piece + text[at + 1 :]
    with contextlib.suppress(InputError):
        assert len(read_stowage(text.encode(), "ship.edi").loads().stowage) <= 3


def test_lines_stand_in_for_lost_terminators():
    imported = loads(ONE_LINE.replace("'", "\r\n"))
    assert imported.stowage == loads(CLEAN).stowage
    assert imported.warnings == ("the segments have no terminators, so each line was read as one",)
