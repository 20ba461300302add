import pytest

from scload_core.errors import InputError
from scload_core.formats.tables import steps_from_pasted
from scload_core.model import Step

STEPS = Step("SIN20", 14), Step("HKG40", 3)


@pytest.mark.parametrize(
    ("text", "crane"),
    [
        ("SIN20\t14\r\nhkg40\t3\r\n", ""),
        ("SIN20 14\nHKG40 3", ""),
        ("2\tHKG40\t3\n1\tSIN20\t14", ""),
        ("Qty;Group\n14;SIN20\n0;RTM20\n3;HKG40\n17;Total", ""),
        ("QC1\tSIN20\t14\nQC1\tHKG40\t3", "QC1"),
        ("QC1,20,HKG40,3,,\nQC1,10,SIN20,14,A,1", "QC1"),
        ("크레인\t그룹\t수량\n101\tSIN20\t14\n101\tHKG40\t3", "101"),
    ],
)
def test_steps(text, crane):
    assert steps_from_pasted(text) == tuple((crane, step) for step in STEPS)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("", "empty"), ("SIN20", "two columns"), ("SIN20\t2\nHKG40\tx", "row 2: the quantity")],
)
def test_what_is_no_steps(text, cause):
    with pytest.raises(InputError, match=cause):
        steps_from_pasted(text)
