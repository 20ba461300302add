import contextlib
import json
from dataclasses import fields, is_dataclass, replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from scload_core.errors import InputError
from scload_core.formats.project_file import open_project, parse_project, project_bytes, versions
from scload_core.formats.read import read_file
from scload_core.model import (
    Block,
    Container,
    Crane,
    Layout,
    Machine,
    Plan,
    Problem,
    Restrictions,
    Route,
    Schedule,
    Step,
    Stock,
    Stop,
    Yard,
    YardBay,
)
from scload_core.project import Project
from scload_core.result import Result
from tests.core.formats.project_file.sample import sample
from tests.core.formats.project_file.sample_2 import sample_2

VERSION_1 = Path(__file__).with_name("version-1.scload")
VERSION_2 = VERSION_1.with_name("version-2.scload")


def reopened(project):
    return parse_project(project_bytes(project), "call.scload")


def with_history(project):
    """Comparing projects leaves these out."""
    return project, project.baseline, project.amended, project.revisions_used


def places(value, path=()):
    yield path
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from places(value[key], (*path, key))


def with_value(path, value):
    content = parent = json.loads(VERSION_1.read_bytes())
    for key in path[:-1]:
        parent = parent[key]
    parent[path[-1]] = value
    return json.dumps(content).encode()


def test_version_1_opens_for_ever():
    """Never change that file. A new format gets a migration and a sample of its own."""
    assert open_project(VERSION_1) == sample()


def test_version_2_opens_for_ever():
    assert with_history(open_project(VERSION_2)) == with_history(sample_2())


def test_every_field_of_the_model_is_saved():
    """A new field fails here until the sample gives it a value, and the format a key."""
    defaults, varied = set(), set()

    def visit(value):
        if is_dataclass(value):
            for field in fields(value):
                own = getattr(value, field.name)
                default = (
                    field.default_factory() if callable(field.default_factory) else field.default
                )
                (defaults if own == default else varied).add((type(value), field.name))
                visit(own)
        elif isinstance(value, tuple):
            for item in value:
                visit(item)

    visit(sample())
    visit(sample_2())
    # Only a crane's own carrier is tied to it, and that follows from the schedule.
    assert defaults - varied == {(Machine, "crane")}
    assert reopened(sample()) == sample()
    assert with_history(reopened(sample_2())) == with_history(sample_2())


def test_a_missing_key_is_named():
    content = json.loads(VERSION_2.read_bytes())
    del content["problem"]["cargo_rules"]["enforced"]
    with pytest.raises(InputError, match=r"problem\.cargo_rules\.enforced is missing"):
        parse_project(json.dumps(content).encode(), "call.scload")


def test_a_plan_stores_only_the_parts_that_differ():
    content = json.loads(project_bytes(sample()))
    assert content["plan"]["problem"] == {}
    assert list(content["kept_plans"][0]["problem"]) == ["yard", "restrictions", "done"]


def test_the_file_is_readable_with_a_record_a_line():
    lines = [line.strip() for line in project_bytes(sample()).decode().splitlines()]
    assert lines[:4] == [
        "{",
        '"format": "scload project",',
        '"version": 2,',
        '"vessel": "바다 종달새",',
    ]
    assert any(line.startswith('{"number": "OTHER"') and line.endswith("},") for line in lines)


def test_the_kind_is_told_from_the_content(tmp_path):
    path = tmp_path / "renamed.json"
    path.write_bytes(b"\xef\xbb\xbf" + VERSION_1.read_bytes().replace(b"\n", b"\r\n"))
    assert read_file(path).project == sample()


def test_older_files_pass_through_each_migration(monkeypatch):
    steps = [
        lambda c: c | {"voyage": c["voyage"] + "2"},
        lambda c: c | {"voyage": c["voyage"] + "3"},
    ]
    monkeypatch.setattr(versions, "MIGRATIONS", [*versions.MIGRATIONS, *steps])
    assert open_project(VERSION_1).voyage == "021E23"
    assert reopened(sample()).voyage == "021E"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "damaged: it is empty"),
        (b"\0" * 500, "damaged: it is empty"),
        (VERSION_1.read_bytes()[:900], "damaged: it is cut short"),
        (b"\x89PNG\xff\xfe\x81", "damaged: it is not JSON"),
        (b"[" * 100_000, "damaged"),
        (b"[" + b"[]," * 4_000_000, "too large"),
        (b"[1]", "not a scload project"),
        (with_value(["version"], 3), "newer scload"),
        (with_value(["version"], "1"), "no version number"),
        (
            with_value(["problem", "yard", "containers", 1, "bay"], "4"),
            r"containers\[1\].bay must be",
        ),
        (
            with_value(["problem", "layout", "blocks", 0, "bays"], 0),
            r"blocks\[0\]: the number of bays",
        ),
        (with_value(["problem", "inversion_s"], float("nan")), "inversion_s must be a number"),
        (
            with_value(["plan", "routes", 0, "stops", 1, "bay"], 3),
            "plan is not a valid plan: QC1 move 2",
        ),
        (with_value(["kept_plans", 0, "routes"], []), r"kept_plans\[0\] is not a valid plan"),
        (with_value(["problem", "cranes", 0, "finish", "block"], "Z"), "uses block 'Z'"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_named_and_left_alone(tmp_path, data, cause):
    path = tmp_path / "call.scload"
    path.write_bytes(data)
    with pytest.raises(InputError, match=f"^call.scload: .*{cause}"):
        read_file(path)
    assert path.read_bytes() == data


@pytest.mark.parametrize("value", [None, "x", -1, 10**400, []], ids=lambda v: str(v)[:5])
def test_no_wrong_value_gets_past_as_a_crash(value):
    opened = 0
    paths = list(places(json.loads(VERSION_1.read_bytes())))[1:]
    for path in paths:
        with contextlib.suppress(InputError):
            opened += bool(parse_project(with_value(path, value), "call.scload"))
    assert opened < len(paths) / 2


texts = st.text(st.sampled_from('A01 é한𠀀"\\\n\0<=\ud800'), max_size=5)
names = texts.filter(str.strip)
metres = st.floats(0, 1e6)


@st.composite
def projects(draw):
    blocks = tuple(
        Block(name, -draw(metres), draw(metres), 9, draw(st.floats(0.01, 50)))
        for name in draw(st.lists(names, min_size=1, max_size=3, unique=True))
    )
    bays = st.builds(YardBay, st.sampled_from([block.name for block in blocks]), st.integers(1, 9))
    lots = draw(st.lists(st.builds(Stock, bays, names, st.integers(1, 3)), min_size=1, max_size=4))
    weights = st.none() | st.integers(0, 40_000)
    boxes = [
        [
            Container(f"C{i}{n}", lot.bay, i, n, lot.group, weight_kg=draw(weights))
            for n in range(lot.quantity)
        ]
        for i, lot in enumerate(lots)
    ]
    named = draw(st.booleans())
    crane = Crane(
        draw(names), tuple(Step(lot.group, lot.quantity) for lot in lots), draw(st.none() | bays)
    )
    stops = tuple(
        Stop(i, lot.bay, lot.quantity, tuple(box.number for box in boxes[i] if named))
        for i, lot in enumerate(lots)
    )
    pairs = st.tuples(bays, bays).filter(lambda pair: pair[0] != pair[1])
    problem = Problem(
        Layout(blocks, draw(st.dictionaries(pairs, metres, max_size=2))),
        Yard(containers=tuple(box for lot in boxes for box in lot)) if named else Yard(tuple(lots)),
        Schedule((crane,)),
    )
    plan = Plan((Route(crane.name, stops),))
    result = Result(
        problem=problem, plan=plan, nearest=plan, name=draw(texts), search_s=draw(metres)
    )
    edited = replace(
        problem,
        restrictions=Restrictions(held=draw(st.frozensets(names, max_size=2))),
        done=result.evaluation.moves[: draw(st.integers(0, 2))],
    )
    return Project(
        problem=edited,
        result=draw(st.sampled_from([None, result])),
        kept=(result,) * draw(st.integers(0, 2)),
        vessel=draw(texts),
        group_names=draw(st.dictionaries(names, names, max_size=2)),
    )


@given(projects())
def test_any_project_comes_back_as_it_was_saved(project):
    assert reopened(project) == project
    assert reopened(project).out_of_date == project.out_of_date
