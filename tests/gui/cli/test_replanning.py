from dataclasses import replace

import pytest
from pypdf import PdfReader

from scload_core.editing import use_pool
from scload_core.formats import open_project, save_project
from scload_gui.cli.run import main
from tests.core.voyages import planned, small_voyage


@pytest.fixture
def plan(qapp, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    save_project(planned(small_voyage()), tmp_path / "p.scload")

    def run(options):
        status = main(["plan", "p.scload", *options.split()])
        return status, "".join(capsys.readouterr())

    return run


def text_of(path):
    return "".join(page.extract_text() for page in PdfReader(path).pages)


def test_a_printed_plan_is_repaired_and_amended(plan):
    assert plan("--start 2026-03-02T23:58 --pdf all.pdf --save p.scload")[0] == 0
    assert "Tue 00:0" in text_of("all.pdf")
    first = open_project("p.scload").result
    status, said = plan("--hold S3 --amendment a.pdf --save p.scload")
    assert (status, "so it is repaired" in said, "Moves changed: 1." in said) == (0, True, True)
    sheets, second = text_of("a.pdf"), open_project("p.scload").result
    assert f"Revision {second.label} amends revision {first.label}" in sheets
    assert "Instead of S3" in sheets
    assert "crane Q2" not in sheets


def test_two_runs_from_one_file_get_different_labels(plan):
    plan("--hold S3 --repair --save a.scload")
    plan("--hold S4 --repair --save b.scload")
    a, b = (open_project(f"{name}.scload").result for name in "ab")
    assert (a.revision, b.revision, a.label == b.label) == (2, 2, False)


def test_left_out_moves_are_listed_and_restored(plan):
    assert "--leave-out" in plan("--hold S3 --hold S5 --repair")[1]
    assert (
        "Moves left out: 1" in plan("--hold S3 --hold S5 --repair --leave-out --save p.scload")[1]
    )
    assert "Restored" in plan("--release S5 --repair --save p.scload")[1]
    assert open_project("p.scload").problem.schedule == small_voyage().schedule


def test_what_may_surprise_is_said(plan, tmp_path):
    assert "nothing changes" in plan("--hold S5")[1]
    assert "A full replan" in plan("--hold S3 --repair --engine nearest")[1]
    for options, cause in (("--hold S9", "no such container"), ("--now noon", "not a time")):
        status, said = plan(options)
        assert (status, cause in said) == (2, True)
    save_project(replace(planned(small_voyage()), result=None), tmp_path / "p.scload")
    assert "no plan to repair" in plan("--repair --engine nearest")[1]


def test_a_guessed_berth_is_warned_of(plan, tmp_path):
    save_project(planned(use_pool(small_voyage(), 2, "direct")), tmp_path / "p.scload")
    assert "The ship's place is guessed" in plan("")[1]
    status, said = plan("--quay 0,200,3.5,0 --engine nearest")
    assert (status, "guessed" in said) == (0, False)
