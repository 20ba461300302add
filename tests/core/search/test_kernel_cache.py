import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

import scload_core
from scload_core.search import kernel_cache
from scload_core.search.kernel import kernel

CORE = Path(scload_core.__file__).parent

DRAW = """
import sys
from pathlib import Path
from scload_core.search import kernel_cache
kernel_cache.SHIPPED = Path(sys.argv[1])
from scload_core.search.rng import new_rng, uniform
uniform(new_rng(1))
print("loaded" if uniform.stats.cache_hits else "compiled")
"""


def start(cache, shipped):
    env = os.environ | {"SCLOAD_CACHE": str(cache)}
    command = [sys.executable, "-c", DRAW, shipped]
    return subprocess.Popen(command, env=env, text=True, stdout=subprocess.PIPE)


def outcome(process):
    return process.communicate()[0].strip()


def draw(cache, shipped):
    return outcome(start(cache, shipped))


def double(number):
    return 2 * number


def is_loaded(number=21):
    """Whether a new kernel comes from the cache. Either way it must work."""
    doubled = kernel(double)
    assert doubled(number) == 2 * number
    return bool(doubled.stats.cache_hits)


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SCLOAD_CACHE", str(tmp_path))
    return tmp_path


def test_a_kernel_compiles_once_and_a_shipped_cache_spares_even_that(tmp_path):
    build, nothing, file = tmp_path / "build", tmp_path / "nothing", tmp_path / "file"
    assert [draw(build, nothing), draw(build, nothing)] == ["compiled", "loaded"]
    assert draw(tmp_path / "planner", build) == "loaded"
    file.touch()
    assert draw(file / "unwritable", build) == "loaded"


def test_each_signature_has_its_own_entry(cache):
    assert [is_loaded(n) for n in (1, 0.25, 1, 0.25)] == [False, False, True, True]


@pytest.mark.parametrize(
    "damage",
    [
        lambda good: b"",
        lambda good: good[: len(good) // 2],
        lambda good: good[:500] + bytes(1000) + good[1500:],
        lambda good: bytes(8) + good[8:],
    ],
    ids=["empty", "truncated", "zeroed stretch", "checksum"],
)
def test_a_damaged_entry_is_rebuilt(cache, damage):
    assert not is_loaded()
    (file,) = cache.rglob("*.nbc")
    file.write_bytes(damage(file.read_bytes()))
    assert [is_loaded(), is_loaded()] == [False, True]


def test_processes_may_fill_the_cache_at_once(tmp_path):
    processes = [start(tmp_path, tmp_path / "nothing") for _ in range(2)]
    assert {outcome(process) for process in processes} <= {"compiled", "loaded"}
    assert draw(tmp_path, tmp_path / "nothing") == "loaded"


def test_a_full_disk_leaves_a_working_kernel_and_no_file(cache, monkeypatch):
    def write_bytes(file, content):
        file.touch()
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", write_bytes)
    assert [is_loaded(), is_loaded()] == [False, False]
    assert not [path for path in cache.rglob("*") if path.is_file()]


def test_a_kernel_depends_on_the_files_that_it_calls():
    files = kernel_cache.source_files(CORE / "engines/routes/hybrid/anneal.py")
    assert {CORE / "search/leg.py", CORE / "engines/routes/hybrid/paths.py"} <= files
    assert CORE / "engines/routes/hybrid/engine.py" not in files


def test_no_kernel_depends_on_the_budget():
    files = [file for file in CORE.rglob("*.py") if b"\n@kernel" in file.read_bytes()]
    assert files
    assert not [f for f in files if CORE / "search/budget.py" in kernel_cache.source_files(f)]
