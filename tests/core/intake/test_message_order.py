"""Messages that come late, twice, or only to undo another."""

from itertools import permutations

import pytest

from scload_core.intake import apply
from scload_core.model.cargo import DangerousGoods
from scload_core.project import Project
from tests.core.formats.edifact.samples import message, number, unit
from tests.core.intake.test_amendments import cells, day_by_day, edi, going, order, yard


def sent(*texts):
    """Files an hour apart, with no date but the envelope's."""
    return [
        edi(text.replace("260101:0800", f"260101:1{hour}00"), f"{hour}.edi")
        for hour, text in enumerate(texts)
    ]


@pytest.mark.parametrize(
    ("later", "bays"),
    [
        ([order("B", 5, 1, 2, amends="A"), order("C", 5, 3, 4, amends="A")], [3, 4]),
        ([order("B", 2, 4), order("C", 3, 4)], [1, 2, 3]),
        ([order("B", 3, 1, amends="A"), order("A", 7, 1, 2, 3)], [2, 3]),
        ([order("B", 2, 4, amends="A"), order("C", 1, amends="B")], [1, 2, 3]),
    ],
    ids=["replaced twice", "added and deleted", "duplicate", "addition cancelled"],
)
def test_the_order_of_the_files_does_not_matter(later, bays):
    for files in permutations(sent(order("A", 9, 1, 2, 3), *later)):
        imports = [yard(1, 2, 3, 4), *files]
        assert going(apply(Project(), imports).project) == bays
        assert going(day_by_day(imports)) == bays


def test_a_copy_of_a_plan_does_not_bring_back_a_deleted_cell():
    first, second = unit("2.2", "0010102", number(1)), unit("2.2", "0010104", number(2))
    files = sent(
        message("2.2", first, second, bgm="BGM++A+9"),
        message("2.2", second, bgm="BGM++B+3"),
        message("2.2", first, second, bgm="BGM++A+7"),
    )
    assert cells(day_by_day([yard(1, 2), *files])) == ["0010102"]


def test_a_copy_stands_for_an_original_that_never_came():
    assert going(day_by_day([yard(1, 2, 3), *sent(order("A", 7, 1, 2))])) == [1, 2]


@pytest.mark.parametrize(("marked", "warns"), [((), True), ((DangerousGoods("3"),), False)])
def test_cells_for_dangerous_goods_that_the_yard_does_not_mark(marked, warns):
    plan = edi(message("MOVINS", [*unit("MOVINS", "0010182"), "DGS+IMD+3"]), "plan.edi")
    notes = apply(Project(), [yard(1, dangerous=marked), plan]).standing
    assert any("dangerous goods" in note and "0010182" in note for note in notes) == warns
