from dataclasses import replace

import pytest

from scload_core import InputError, Project, Result, Settings, YardBay, open_project
from scload_core.editing import mark_done
from scload_core.formats.stored_claims import checked_claims
from tests.core.voyages import planned, small_voyage
from tests.support import CASES

RELEASE = CASES.parent / "released" / "1.0.0"


@pytest.mark.parametrize("path", sorted(RELEASE.glob("*.scload")), ids=lambda path: path.stem)
def test_honest_claims_are_kept(path):
    project = open_project(path)
    assert checked_claims(project) == project


@pytest.mark.parametrize("y", [900, 5])
def test_a_layout_edited_in_the_file_loses_its_proof_and_its_bound(y):
    project = open_project(RELEASE / "pusan.scload")
    layout = project.problem.layout
    blocks = layout.blocks[0], replace(layout.blocks[1], y=y), replace(layout.blocks[2], y=2 * y)
    problem = replace(project.problem, layout=replace(layout, blocks=blocks))
    stale = replace(project.result, problem=problem)
    checked = checked_claims(Project(problem=problem, result=stale, kept=(stale,)))
    for result in (checked.result, *checked.kept):
        assert (result.proved, result.lower_bound_m, result.plan) == ("", None, stale.plan)


def test_a_proof_that_the_yardstick_beats_is_dropped():
    proved = open_project(RELEASE / "pusan.scload").result
    swapped = Result(
        problem=proved.problem,
        plan=proved.nearest,
        nearest=proved.plan,
        settings=Settings(objective="balanced"),
        least_machine_time=True,
    )
    assert not checked_claims(Project(result=swapped)).result.proved


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"metres": -5000}, "metres"),
        ({"lift_s": -1}, "lift_s"),
        ({"start_s": 1e6}, "end_s"),
        ({"bay": YardBay("B", 1)}, "container.block"),
    ],
)
def test_a_done_move_that_cannot_be_is_refused_by_its_key(change, key):
    problem = mark_done(planned(small_voyage()), "Q1", 1).problem
    damaged = replace(problem, done=(replace(problem.done[0], **change),))
    with pytest.raises(InputError, match=rf"problem\.done\[0\]\.{key} "):
        checked_claims(Project(problem=damaged))
