"""What would otherwise show only in a built installer."""

import re
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from shipping import LOCKS, ROOT, contents
from shipping.shell import unless_done


@pytest.mark.parametrize("lock", sorted(LOCKS.glob("*.txt")), ids=lambda lock: lock.stem)
def test_each_lock_meets_the_projects_needs_and_names_no_index(lock):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = project["optional-dependencies"]["dev"] if lock.stem == "test" else []
    text = lock.read_text("utf-8")
    pins = dict(re.findall(r"^([\w.-]+)==(\S+).*\n\s+--hash=", text, re.MULTILINE))
    for need in map(Requirement, project["dependencies"] + extras):
        assert pins[canonicalize_name(need.name)] in need.specifier
    assert "://" not in text


def test_every_qt_module_in_use_is_shipped():
    sources = "".join(path.read_text("utf-8") for path in ROOT.glob("scload_gui/**/*.py"))
    used = set(re.findall(r"PySide6\.Qt(\w+)", sources))
    assert "Widgets" in used
    for name in used:
        assert f"PySide6.Qt{name}" not in contents.UNUSED_MODULES
        assert contents.is_used(f"PySide6/Qt6{name}.dll")
    assert not contents.is_used("PySide6/Qt/lib/libQt6Quick.so.6")


def test_kernels_ship_as_source():
    assert {"scload_core.search", "scload_core.engines.routes.hybrid"} <= contents.source_packages()


def test_work_is_due_until_it_has_succeeded_on_the_same_inputs(tmp_path):
    def attempt(inputs, fails=False):
        with unless_done(tmp_path / "stamp", inputs) as due:
            if fails:
                raise OSError("disk full")
        return due

    assert [attempt(b"a"), attempt(b"a")] == [True, False]
    with pytest.raises(OSError, match="disk full"):
        attempt(b"b", fails=True)
    assert attempt(b"a")
