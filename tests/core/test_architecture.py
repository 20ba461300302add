"""The worked examples of docs/architecture.md, run as they are printed."""

import gzip
import re
import sys
from pathlib import Path
from types import ModuleType

import pytest

import scload_core as scload
from scload_core.formats import read_file, registry
from scload_core.model import settings
from tests.support import case_folder, load_case

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")


def example(index):
    module = ModuleType("example")
    exec(re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)[index], vars(module))
    return module


def test_the_example_engine_plans(monkeypatch):
    monkeypatch.setitem(sys.modules, "scload_core.engines.routes.reverse", example(0))
    monkeypatch.setattr(settings, "ENGINES", (*settings.ENGINES, "reverse"))
    result = scload.solve(load_case("feeder-300"), scload.Settings(engine="reverse"))
    assert result.engine_ran == "reverse"
    assert result.travel_m < result.nearest_evaluation.travel_m


def test_the_example_format_reads(monkeypatch, tmp_path):
    monkeypatch.setattr(registry, "BINARY_TABLES", (*registry.BINARY_TABLES, example(1).FORMAT))
    packed = gzip.compress((case_folder("pusan") / "yard.csv").read_bytes())
    path = tmp_path / "yard.csv.gz"
    path.write_bytes(packed)
    assert read_file(path).yard.stock == load_case("pusan").yard.stock
    path.write_bytes(packed[:-12])
    with pytest.raises(scload.InputError, match="cut short"):
        read_file(path)


def test_every_file_that_the_page_names_exists():
    named = set(re.findall(r"`([\w/]+(?:\.py|/))`", PAGE))
    to_be_written = {"scload_core/engines/routes/reverse.py", "formats/sources/gzipped.py"}
    folders = ("scload_core", "scload_gui", "tests", "resources", "docs")
    paths = [f"/{p.relative_to(ROOT).as_posix()}/" for f in folders for p in (ROOT / f).rglob("*")]
    missing = {name for name in named if not any(f"/{name}" in path for path in paths)}
    assert missing == to_be_written | {"scload_gui/bundled/"}
