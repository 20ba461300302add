import io
import os
import re
import subprocess
import sys
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader
from PySide6.QtCore import QRectF

from scload_core.editing.progress import mark_done
from scload_core.errors import InputError
from scload_core.model import Crane, Schedule, StackLimits, Vessel
from scload_core.project import Project
from scload_core.reports import PAPERS, Content, SheetOptions
from scload_gui.base.fonts import install_fonts
from scload_gui.sheets import pdf_bytes
from scload_gui.sheets.page import Box, Text, paper_units
from scload_gui.sheets.typeface import Typeface
from scload_gui.sheets.typeset import typeset
from tests.gui.sheets.projects import page_texts, planned, voyage
from tests.support import load_case

NO_SHIP = {"crane_plan": False, "bay_plans": False}
WORLDLY = "한진 부산 上海洋山 長榮 São Tomé Łódź"


def pages_of(project, **options):
    install_fonts()
    return typeset(Content(project, SheetOptions(**options)))


def test_a_summary_then_each_cranes_stops():
    summary, first, second = page_texts(pdf_bytes(planned(load_case("pusan"))))
    assert "1,685 m, the same as nearest-bay" in summary
    assert re.search(r"QC1\s+58\s+13\s+750\s+750", summary)
    assert re.search(r"1\s+1\s+2\s+3\s+SIN20\s+5\s+1\s+112.0\s+0:00:43", first)
    assert "Crane QC2" in second
    assert "stability" not in summary + first
    assert "Vessel" not in summary


def test_every_move_is_listed_once_under_repeated_headers():
    project = planned(voyage(120), vessel="Aurora", voyage="012E")
    project = replace(project, result=replace(project.result, revision=4))
    texts = page_texts(pdf_bytes(project, SheetOptions(**NO_SHIP)))
    for number, text in enumerate(texts, start=1):
        assert "Vessel: Aurora · Voyage: 012E" in text
        assert re.search(r"Revision 4 \(\w{4}\) · Printed \d{4}-\d\d-\d\d \d\d:\d\d", text)
        assert f"Page {number} of {len(texts)}" in text
        assert "not a class-approved stability calculation" in text
    assert len(texts) > 4
    assert all("Crane QC1" in text and "Yard slot" in text for text in texts[2:])
    moves, listed = project.result.evaluation.moves, "".join(texts[2:])
    assert re.findall(r"TEST\d+", listed) == [move.container.number for move in moves]
    assert re.search(r"TEST0000001\s+20 GP\s+20,001\s+KRPUS\s+A-02-01-1\s+\d{7}\s+OTHER0+1", listed)


def test_the_summary_names_holds_closures_and_heavy_stacks():
    vessel = Vessel(stack_limits=StackLimits(hold_20_kg=20_002))
    summary = page_texts(pdf_bytes(planned(replace(voyage(), vessel=vessel))))[0]
    assert "On hold, do not load: TEST0000004" in summary
    assert "Closed bays: A/3" in summary
    assert "Stacks over their limit: 1." in summary


def test_every_page_warns_of_a_guessed_layout_and_an_old_plan():
    problem = voyage()
    project = planned(replace(problem, layout=replace(problem.layout, guessed=True)))
    for text in page_texts(pdf_bytes(replace(project, problem=problem))):
        assert "layout is guessed" in text
        assert "OUT OF DATE" in text
    assert not re.search("guessed|OUT OF DATE", "".join(page_texts(pdf_bytes(planned(problem)))))


def test_done_moves_are_shaded_and_all_have_tick_boxes():
    _, stops, moves = pages_of(mark_done(planned(voyage(5)), "QC1", 2), **NO_SHIP)
    weights = [mark.weight for mark in moves if isinstance(mark, Box)]
    assert (weights.count(0), len(weights)) == (2, 2 + 5)
    assert "2/5" in [mark.text for mark in stops if isinstance(mark, Text)]


@pytest.mark.parametrize(("paper", "points"), [("A4", (595, 842)), ("Letter", (612, 792))])
def test_paper(paper, points):
    pdf = pdf_bytes(planned(voyage()), SheetOptions(paper=paper))
    box = PdfReader(io.BytesIO(pdf)).pages[0].mediabox
    assert (round(box.width), round(box.height)) == points


def test_markup_is_printed_as_it_is():
    texts = page_texts(pdf_bytes(planned(voyage(crane="<b>{x}</b>"), vessel="<img src=a> &amp;")))
    assert "Crane <b>{x}</b>" in texts[1]
    assert "<img src=a> &amp;" in texts[1]


def test_a_crane_without_work_says_so():
    problem = voyage()
    problem = replace(problem, schedule=Schedule((*problem.schedule.cranes, Crane("Idle"))))
    assert "no work" in page_texts(pdf_bytes(planned(problem), SheetOptions(**NO_SHIP)))[-1]


def test_no_plan_and_no_such_crane_are_refused():
    with pytest.raises(InputError, match="no plan"):
        pdf_bytes(Project())
    with pytest.raises(InputError, match="no crane QC9"):
        pdf_bytes(planned(voyage()), SheetOptions(crane="QC9"))


names = st.text("Wi 한上é-\n", max_size=150).map("N{}".format)


@given(names, names, names, st.integers(1, 4000), st.sampled_from(PAPERS))
def test_long_names_neither_overlap_nor_leave_the_page(crane, block, port, length, paper):
    problem = voyage(crane=crane, block=block, port=port, blocker="Z" * length)
    pages = pages_of(planned(problem, vessel=crane * 9, voyage=port), paper=paper)
    width, height = paper_units(paper)
    texts = [[mark for mark in page if isinstance(mark, Text)] for page in pages]
    faces = {size: Typeface(size) for size in {mark.size for page in texts for mark in page}}
    for page in texts:
        frames = [
            QRectF(x, baseline - size, faces[size].width(text), size)
            for x, baseline, text, size in page
        ]
        assert all(map(QRectF(350, 350, width - 700, height - 700).contains, frames))
        assert not any(a.intersects(b) for a, b in combinations(frames, 2))
    assert sum(mark.text.count("Z") for page in texts for mark in page) == length


@pytest.mark.skipif(sys.platform != "linux", reason="hides the system's fonts through fontconfig")
def test_korean_chinese_and_accents_need_no_system_font_and_no_display(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig/>")
    script = (
        "import sys; from scload_gui.sheets import pdf_bytes;"
        "from tests.gui.sheets.projects import planned, voyage;"
        f"sys.stdout.buffer.write(pdf_bytes(planned(voyage(), vessel={WORLDLY!a})))"
    )
    bare = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "QT_QPA_PLATFORM")}
    done = subprocess.run(
        [sys.executable, "-c", script],
        env=bare | {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")},
        cwd=Path(__file__).parents[3],
        capture_output=True,
        check=True,
    )
    assert WORLDLY in page_texts(done.stdout)[0]
    assert b"/FontFile2" in done.stdout
