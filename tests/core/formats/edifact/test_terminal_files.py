import pytest

from scload_core.formats.read import read_file
from tests.support import SHARED, needs_shared


@needs_shared
@pytest.mark.parametrize(
    ("name", "port", "count", "remarks"),
    [
        ("movins_delmonte_rose", None, 449, []),
        ("movins_delmonte_rose_head_cut", None, 449, ["cut short"]),
        ("baplie22_delmonte_rose_departure", None, 447, []),
        ("baplie22_delmonte_rose_departure", "USGLC", 195, []),
        ("baplie22_xpress_euphrates", None, 11, ["segment count", "check digit", "598 at AEJEA"]),
        ("baplie22_xpress_euphrates", "AEJEA", 598, []),
        ("baplie20_oocl_excerpt", None, 3, []),
        ("coprar_d95b", None, 1, ["segment count", "listed twice"]),
    ],
)
def test_real_messages(name, port, count, remarks):
    imported = read_file(SHARED / "terminal-files" / f"{name}.edi", port=port)
    assert len(imported.stowage) == count
    assert all(entry.pod and entry.size and entry.weight_kg for entry in imported.stowage)
    said = " ".join((*imported.warnings, *imported.left_out))
    assert [remark for remark in remarks if remark in said] == remarks
