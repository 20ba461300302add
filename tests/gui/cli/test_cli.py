import csv
import io
import json
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from pypdf import PdfReader
from python_calamine import CalamineWorkbook

from scload_core.folders import home
from scload_core.formats.project_file import open_project, save_project
from scload_core.formats.tables import Choices
from scload_core.formats.tables.profiles import save_profile
from scload_core.model import TRANSFER_CRANE
from scload_core.version import __version__
from scload_gui.cli import main
from tests.core.formats.edifact.samples import number, three
from tests.core.formats.project_file.sample import sample
from tests.support import CASES

PUSAN = "plan --layout layout.csv --yard yard.csv --schedule schedule.csv --engine nearest"
SHIP = "plan --yard boxes.csv --schedule ship.edi --engine nearest"
ROOT = CASES.parents[1]


@pytest.fixture
def scload(tmp_path, monkeypatch, capsys):
    """Runs a command line among the Pusan files, and gives its status, output and errors."""
    shutil.copytree(CASES / "pusan", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    Path("ship.edi").write_text(three("2.2"))
    Path("order.edi").write_text(three("COPRAR"))
    kinds = {1: "SGSIN,20,GP", 2: "SGSIN,20,GP", 3: "HKHKG,40,HC", 4: "SGSIN,20,GP"}
    rows = "".join(f"{number(n)},A,{n * 7 % 11},1,1,{kind},9000\n" for n, kind in kinds.items())
    Path("boxes.csv").write_text(f"container,block,bay,row,tier,pod,size,type,weight_kg\n{rows}")
    return lambda line: (main(line.split()), *capsys.readouterr())


def column(path, name):
    return [row[name] for row in csv.DictReader(Path(path).read_text().splitlines())]


def files():
    return {path: path.read_bytes() for path in Path().iterdir()}


def python(*arguments, **environment):
    plain = {k: v for k, v in os.environ.items() if "DISPLAY" not in k and not k.startswith("QT_")}
    return subprocess.run(
        [sys.executable, *arguments],
        env=plain | {"PYTHONPATH": str(ROOT)} | environment,
        capture_output=True,
        timeout=120,
    )


def test_plan_writes_what_is_asked_and_sums_up(scload):
    status, out, err = scload(f"{PUSAN} --routes r.csv --moves m.csv --summary s.json")
    assert (status, err) == (0, "")
    assert out.startswith("1,685 m, the same as nearest-bay")
    assert sum(map(int, column("r.csv", "quantity"))) == len(column("m.csv", "move")) == 128
    assert json.loads(Path("s.json").read_text())["travel_m"] == 1685


def test_a_stored_plan_is_exported_unchanged(scload):
    assert scload(f"{PUSAN} --routes r.csv --summary s.json --save p.scload")[0] == 0
    assert scload("plan p.scload --routes r2.csv --summary s2.json --save p2.scload")[::2] == (
        0,
        "",
    )
    for first, second in (("r.csv", "r2.csv"), ("s.json", "s2.json")):
        assert Path(first).read_bytes() == Path(second).read_bytes()
    assert open_project("p2.scload") == open_project("p.scload")


def test_a_stale_plan_is_exported_with_a_warning_or_made_afresh(scload):
    project = sample()
    save_project(replace(project, problem=replace(project.problem, inversion_s=1)), "p.scload")
    status, out, err = scload("plan p.scload")
    assert (status, "Revision 3 (" in out, "out of date" in err) == (0, True, True)
    assert scload("plan p.scload --engine nearest --save p.scload")[0] == 0
    fresh = open_project("p.scload")
    assert (fresh.out_of_date, fresh.result.revision, fresh.settings.seconds) == (False, 4, None)
    assert fresh.problem.done == project.problem.done


def test_options_reach_the_project(scload):
    Path("m.csv").write_text("from_block,from_bay,to_block,to_bay,metres\n1,1,1,2,99\n")
    options = "--equipment transfer-crane --speed 3 --return-to-start --distances m.csv --seed 5"
    assert scload(f"{PUSAN} {options} --population 20 --save p.scload")[0] == 0
    project = open_project("p.scload")
    assert project.problem.equipment == replace(TRANSFER_CRANE, speed_m_s=3)
    assert all(crane.finish == crane.start for crane in project.problem.schedule.cranes)
    assert list(project.problem.layout.distances.values()) == [99]
    assert (project.settings.seed, project.settings.population) == (5, 20)


@pytest.mark.parametrize("option", ["--keep-named", "--select order.edi"])
def test_a_stowage_message_is_planned(scload, option):
    status, _, err = scload(f"{SHIP} --cranes 2 {option} --moves m.csv")
    assert (status, "layout is guessed" in err) == (0, True)
    # The cells lie in neighbouring hatches, where two cranes cannot work side by side.
    assert column("m.csv", "crane") == ["QC1"] * 3
    assert "would end no sooner" in err
    assert sorted(column("m.csv", "container")) == [number(1), number(2), number(3)]


def test_a_yard_list_without_ports_gets_them_from_the_message(scload):
    text = Path("boxes.csv").read_text()
    Path("boxes.csv").write_text(re.sub("pod,|SGSIN,|HKHKG,", "", text))
    assert scload(f"{SHIP} --moves m.csv")[0] == 0
    assert sorted(column("m.csv", "container")) == [number(1), number(2), number(3)]


def test_an_unmatched_group_gets_a_hint_that_works(scload):
    Path("ship.edi").write_text(three("2.2").replace("SGSIN", "SGSGP"))
    status, _, err = scload(SHIP)
    assert (status, "--map SGSGP20GP=SGSIN20GP" in err) == (2, True)
    assert (
        scload(f"{SHIP} --map SGSGP20GP=SGSIN20GP")[0]
        == scload(f"{SHIP} --map SGSGP=SGSIN")[0]
        == 0
    )


def test_a_profile_goes_to_its_own_kind_of_file(scload):
    Path("yard.csv").write_text("w,x,y,z\n" + Path("yard.csv").read_text().split("\n", 1)[1])
    assert scload(PUSAN)[0] == 2
    columns = {"block": "w", "bay": "x", "group": "y", "quantity": "z"}
    save_profile("ours", Choices(form="stock", columns=columns))
    assert scload(f"{PUSAN} --profile ours")[1].startswith("1,685 m")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--moves absent/m.csv", "folder does not exist"),
        ("--moves .", "is a folder"),
        ("--moves ./yard.csv", "which is an input"),
        ("--moves old.csv", "--routes writes too"),
        ("--yard absent.csv", "absent.csv: there is no such file"),
        ("--yard bad.csv", "bad.csv, row 3: "),
        ("--yard short.csv", "QC1 step 1 needs 14 SIN20; the yard has 3"),
        ("--yard ship.edi", "give it with --schedule"),
        ("--schedule order.edi", "give it with --select"),
        ("--schedule ship.edi --port NLRTM", "nothing to load"),
        ("--seconds nan", "seconds must be"),
        ("--speed 0", "travel speed"),
        ("--cranes 2", "--cranes needs"),
        ("--engine best", "invalid choice"),
        ("--map SIN20", "not OLD=NEW"),
    ],
)
def test_bad_input_touches_nothing(scload, options, cause):
    Path("old.csv").write_text("old")
    Path("short.csv").write_text("block,bay,group,quantity\n1,2,SIN20,3\n")
    Path("bad.csv").write_text("block,bay,group,quantity\n1,2,SIN20,3\n1,3,SIN20,many\n")
    before = files()
    status, out, err = scload(f"{PUSAN} --routes old.csv --summary new.json {options}")
    assert (status, out) == (2, "")
    assert cause in err
    assert files() == before


@pytest.mark.parametrize(
    ("name", "kind", "containers"),
    [
        ("yard.csv", "yard", 128),
        ("boxes.csv", "yard", 4),
        ("schedule.csv", "schedule", 128),
        ("layout.csv", "layout", 0),
        ("ship.edi", "load_list", 3),
        ("ship.edi --port NLRTM", "load_list", 0),
    ],
)
def test_inspect(scload, name, kind, containers):
    report = json.loads(scload(f"inspect {name} --json")[1])
    assert (report["kind"], report["containers"]) == (kind, containers)
    assert sum(report["groups"].values()) == containers
    assert bool(report["warnings"]) == ("port" in name)


def test_korean_text_on_a_legacy_console(scload, monkeypatch):
    save_project(sample(), "부산.scload")
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp437"))
    assert main(["inspect", "부산.scload"]) == 0
    assert b"\\ubd80\\uc0b0.scload: project" in sys.stdout.buffer.getvalue()


def test_a_windowed_build_has_no_streams(scload, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stdout", None)
        patch.setattr(sys, "stderr", None)
        lines = (f"{PUSAN} --routes r.csv", "--version", "plan", "plan --wrong")
        assert [main(line.split()) for line in lines] == [0, 0, 2, 2]
    assert Path("r.csv").exists()


def test_an_unexpected_error_goes_to_the_log(scload, monkeypatch):
    monkeypatch.setattr("scload_gui.cli.plan.read_inputs", lambda _: 1 / 0)
    status, _, err = scload(PUSAN)
    assert (status, "Traceback" in err) == (1, False)
    assert "ZeroDivisionError" in (home() / "scload.log").read_text()


def test_the_module_runs_without_a_display(scload):
    assert python("-m", "scload_gui", "--version").stdout.split() == [
        b"scload",
        __version__.encode(),
    ]
    window = python("-m", "scload_gui") if sys.platform == "linux" else None
    assert window is None or (window.returncode, b"no display" in window.stderr) == (2, True)


def test_qt_is_imported_only_for_sheets(scload):
    save_project(sample(), "p.scload")
    script = f"""
import sys
from scload_gui.cli import main
assert main("inspect ship.edi".split()) == main("plan p.scload --routes r.csv".split()) == 0
assert not {{"PySide6", "numba"}} & set(sys.modules)
assert main("{PUSAN} --moves m.csv".split()) == 0 and "PySide6" not in sys.modules
sys.exit(main("plan p.scload --pdf s.pdf --xlsx s.xlsx --paper letter".split()))
"""
    done = python("-c", script)
    assert done.returncode == 0, done.stderr
    page = PdfReader("s.pdf").pages[0]
    assert sorted((page.mediabox.width, page.mediabox.height)) == [612, 792]
    assert "종달새" in page.extract_text()
    assert Path("s.xlsx").read_bytes().startswith(b"PK")


@pytest.mark.parametrize(
    ("language", "summary", "saving"), [("en", "Summary", "the same as"), ("ko", "요약", "최근접")]
)
def test_a_workbook_needs_no_qt_in_either_language(scload, language, summary, saving):
    script = f"""
import sys
from scload_gui.cli import main
assert main("{PUSAN} --xlsx s.xlsx --language {language}".split()) == 0
assert not [name for name in sys.modules if name.startswith(("PySide6", "shiboken6"))]
"""
    done = python("-c", script)
    assert done.returncode == 0, done.stderr
    assert b"the same as nearest-bay" in done.stdout
    rows = CalamineWorkbook.from_path("s.xlsx").get_sheet_by_name(summary).to_python()
    assert any(row[0].startswith("1,685 m") and saving in row[0] for row in rows)
