import os
import subprocess
import sys

THROW = """
import sys
from pathlib import Path
from scload_core.search import kernel_cache
kernel_cache.SHIPPED = Path(sys.argv[1])
from scload_core.search.rng import new_rng, uniform
uniform(new_rng(1))
print("loaded" if uniform.stats.cache_hits else "compiled")
"""


def throw(cache, shipped):
    env = os.environ | {"SCLOAD_CACHE": str(cache)}
    return subprocess.check_output(
        [sys.executable, "-c", THROW, shipped], env=env, text=True
    ).strip()


def test_a_kernel_compiles_once_and_a_shipped_cache_spares_even_that(tmp_path):
    build, nothing, file = tmp_path / "build", tmp_path / "nothing", tmp_path / "file"
    assert [throw(build, nothing), throw(build, nothing)] == ["compiled", "loaded"]
    assert throw(tmp_path / "planner", build) == "loaded"
    file.touch()
    assert throw(file / "unwritable", build) == "loaded"
