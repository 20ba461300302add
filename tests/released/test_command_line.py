"""Scripts written for release 1.0.0, with every option of its docs/command-line.md."""

import csv
import json
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from pypdf import PdfReader

import scload_core as scload
from scload_gui.base.language import install_language
from scload_gui.cli import main
from tests.support import CASES

RELEASE = Path(__file__).parent / "1.0.0"
INPUTS = RELEASE / "inputs"
PUSAN = [f"--{name}={CASES / 'pusan' / name}.csv" for name in ("layout", "yard", "schedule")]
STOWAGE = ["--yard", INPUTS / "yard.csv", "--schedule", INPUTS / "ship.edi"]
NEAREST = "--engine=nearest"


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def inspect(capsys):
    def inspect(*arguments):
        capsys.readouterr()
        assert run("inspect", *arguments, "--json") == 0
        return json.loads(capsys.readouterr().out)

    return inspect


def run(*arguments):
    return main([str(argument) for argument in arguments])


def plan(*arguments):
    assert run("plan", *arguments, "--save", "call.scload") == 0
    return scload.open_project("call.scload")


def write(name, text, encoding="utf-8"):
    Path(name).write_text(text, encoding=encoding)
    return name


def table(name):
    with Path(name).open(encoding="utf-8", newline="") as stream:
        return list(csv.reader(stream))


def test_the_version(capsys):
    assert run("--version") == 0
    assert scload.__version__ in capsys.readouterr().out


def test_routes_moves_and_summary():
    plan(*PUSAN, NEAREST, "--routes=routes.csv", "--moves=moves.csv", "--summary=summary.json")
    header, *stops = table("routes.csv")
    assert header == ["crane", "sequence", "block", "bay", "group", "quantity"]
    assert sum(int(stop[-1]) for stop in stops) == 128
    header, *moves = table("moves.csv")
    assert header == ["crane", "move", "container", "cell", "start_s"]
    assert (len(moves), moves[0][:4]) == (128, ["QC1", "1", "", ""])
    summary = json.loads(Path("summary.json").read_bytes())
    assert summary.keys() >= json.loads((RELEASE / "pusan.summary.json").read_bytes()).keys()
    assert (summary["travel_m"], summary["optimal"], summary["objective"]) == (
        1685,
        False,
        "travel",
    )


def test_the_search_options_are_kept():
    search = "--engine paper --objective travel --seconds 50 --generations 2 --seed 5"
    rates = "--population 20 --crossover 0.5 --mutation 0.3"
    assert plan(*PUSAN, *search.split(), *rates.split()).result.settings == scload.Settings(
        engine="paper",
        objective="travel",
        seconds=50,
        generations=2,
        seed=5,
        population=20,
        crossover=0.5,
        mutation=0.3,
    )
    settings = plan("call.scload", NEAREST).settings
    assert (settings.seconds, settings.generations, settings.seed) == (None, None, 5)


@pytest.mark.parametrize("engine", ["hybrid", "paper"])
def test_the_same_seed_gives_the_same_plan(engine):
    options = *PUSAN, "--engine", engine, "--generations=2", "--seed=4"
    assert plan(*options).result.plan == plan(*options).result.plan


def test_the_exact_engine():
    result = plan(*PUSAN, "--engine=exact").result
    assert (result.travel_m, result.optimal) == (1361, True)


def test_distances_and_return_to_start():
    problem = plan(
        *PUSAN, NEAREST, "--distances", INPUTS / "distances.csv", "--return-to-start"
    ).problem
    home = scload.YardBay("1", 1)
    assert problem.layout.distance(home, scload.YardBay("2", 3)) == 90
    assert [crane.finish for crane in problem.schedule.cranes] == [home, home]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("--equipment straddle-carrier", (4, 15, 60, 90)),
        ("--equipment transfer-crane", (2, 30, 90, 150)),
        ("--equipment transfer-crane --speed 3 --setup 7", (3, 7, 90, 150)),
    ],
)
def test_equipment(options, expected):
    own = plan(*PUSAN, NEAREST, *options.split()).problem.equipment
    assert (own.speed_m_s, own.setup_s, own.handling_s, own.rehandle_s) == expected


def test_a_stowage_message_with_named_containers():
    options = (
        "--cranes=2",
        "--port=KRPUS",
        "--keep-named",
        "--objective=balanced",
        "--generations=1",
    )
    project = plan(*STOWAGE, "--select", INPUTS / "order.edi", *options, "--moves=moves.csv")
    assert (project.vessel, project.voyage) == ("SEA LARK", "021E")
    assert project.problem.layout.guessed
    assert [crane.name for crane in project.problem.schedule.cranes] == ["QC1", "QC2"]
    released = table(RELEASE / "keep-named.moves.csv")
    assert sorted(row[2:4] for row in table("moves.csv")) == sorted(row[2:4] for row in released)


def test_loading_orders_select_and_add_up():
    order = (INPUTS / "order.edi").read_text()
    short = write("short.edi", order.replace("TSTU0000056", "TSTU0000999"))
    assert run("plan", *STOWAGE, NEAREST, "--select", short) == 2
    project = plan(*STOWAGE, NEAREST, "--select", INPUTS / "order.edi", "--select", short)
    assert len(project.result.evaluation.moves) == 13


def test_groups_and_ports_are_mapped():
    yard = write("yard.csv", "block,bay,group,quantity\nA,1,USGLC20GP,1\nA,2,SGSIN40HQ,1\n")
    steps = write(
        "steps.csv", "crane,sequence,group,quantity\nQC1,1,USGLO20GP,1\nQC1,2,SGSIN40HC,1\n"
    )
    files = "--yard", yard, "--schedule", steps, NEAREST
    assert run("plan", *files) == 2
    project = plan(*files, "--map", "USGLC=USGLO", "--map", "SGSIN40HQ=SGSIN40HC")
    assert [stock.group for stock in project.problem.yard.counts] == ["USGLO20GP", "SGSIN40HC"]


def korean_yard():
    yard = write("yard.csv", "block,bay,group,quantity\nA,1,부산,2\n", "cp949")
    return yard, ("--encoding", "cp949"), {"부산": 2}


def workbook():
    with xlsxwriter.Workbook("yard.xlsx") as book:
        for name, quantity in (("Monday", 1), ("Tuesday", 3)):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ("block", "bay", "group", "quantity"))
            sheet.write_row(1, 0, ("A", 1, "SIN20", quantity))
    return "yard.xlsx", ("--sheet", "Tuesday"), {"SIN20": 3}


def two_ships():
    rows = (
        "container,block,bay,row,tier,pod,size,type,weight_kg,vessel",
        "TSTU0000014,A,1,1,1,SGSIN,20,GP,9000,ROSE",
        "TSTU0000020,A,1,2,1,HKHKG,20,GP,9000,LILY",
    )
    return write("yard.csv", "\n".join(rows)), ("--vessel", "LILY"), {"HKHKG20GP": 1}


@pytest.mark.parametrize("make", [korean_yard, workbook, two_ships])
def test_the_reading_options(make, inspect):
    yard, options, groups = make()
    assert inspect(yard, *options)["groups"] == groups
    ((group, quantity),) = groups.items()
    # An encoding holds for every file; a sheet or a vessel only where there is a choice.
    text = f"crane,sequence,group,quantity\nQC1,1,{group},{quantity}\n"
    steps = write("steps.csv", text, "cp949")
    project = plan("--yard", yard, "--schedule", steps, NEAREST, *options)
    assert [move.group for move in project.result.evaluation.moves] == [group] * quantity


@pytest.mark.parametrize(("paper", "language", "side"), [("A4", "en", 842), ("Letter", "ko", 792)])
def test_the_sheets(qapp, paper, language, side):
    sheets = "--pdf=a.pdf", "--xlsx=a.xlsx", "--paper", paper, "--language", language
    try:
        assert run("plan", RELEASE / "stowage.scload", *sheets) == 0
    finally:
        install_language(qapp, "en")
    pages = PdfReader("a.pdf").pages
    assert max(pages[0].mediabox.width, pages[0].mediabox.height) == pytest.approx(side, abs=1)
    text = "".join(page.extract_text() for page in pages)
    assert "QC2" in text
    assert any("가" <= letter <= "힣" for letter in text) == (language == "ko")
    with zipfile.ZipFile("a.xlsx") as book:
        assert any(b"TSTU0000014" in book.read(name) for name in book.namelist())


@pytest.mark.parametrize(
    ("path", "kind", "containers"),
    [
        (CASES / "pusan/yard.csv", "yard", 128),
        (CASES / "pusan/schedule.csv", "schedule", 128),
        (CASES / "pusan/layout.csv", "layout", 0),
        (CASES / "made-up-voyage/containers.csv", "yard", 286),
        (CASES / "made-up-voyage/load_list.csv", "load_list", 240),
        (INPUTS / "distances.csv", "layout", 0),
        (INPUTS / "ship.edi", "load_list", 13),
        (RELEASE / "pusan.scload", "project", 128),
    ],
)
def test_inspect_tells_the_kind(path, kind, containers, inspect):
    assert run("inspect", path) == 0
    told = inspect(path)
    assert (told["kind"], told["containers"], told["left_out"]) == (kind, containers, 0)
    assert sum(told["groups"].values()) == containers


def test_inspect_counts_what_a_port_loads(inspect):
    told = inspect(INPUTS / "ship.edi")
    assert told["groups"] == {"SGSIN20GP": 6, "SGSIN40HC": 1, "HKHKG40RH": 3, "NLRTM40HC": 3}
    assert (told["vessel"], told["voyage"]) == ("SEA LARK", "021E")
    assert inspect(INPUTS / "ship.edi", "--port", "JPTYO")["groups"] == {"NLRTM40HC": 1}


def test_inspect_lists_rows_left_out(inspect):
    told = inspect(write("yard.csv", "block,bay,group,quantity\nA,1,SIN20,4\nA,2,SIN20,0\n"))
    assert (told["left_out"], told["vessel"], told["voyage"]) == (1, "", "")
    assert "3" in told["warnings"][-1]


def test_bad_input_touches_no_output(capsys):
    yard = write("bad.csv", "block,bay,group,quantity\n1,1,SIN20,many\n")
    write("routes.csv", "before")
    assert run("plan", "--yard", yard, PUSAN[2], "--routes=routes.csv") == 2
    error = capsys.readouterr().err
    assert all(part in error for part in ("bad.csv", "row 2", "many"))
    assert Path("routes.csv").read_text() == "before"


def test_an_output_may_not_be_an_input():
    before = (CASES / "pusan/yard.csv").read_text()
    yard = write("yard.csv", before)
    assert run("plan", "--yard", yard, PUSAN[2], NEAREST, "--routes", yard) == 2
    assert Path(yard).read_text() == before
