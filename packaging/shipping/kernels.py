"""The kernels, compiled while freezing, so that no planner waits for the compiler."""

import os
import sys
from importlib import metadata
from pathlib import Path

from shipping import ROOT, VERSION
from shipping.contents import kernel_sources
from shipping.shell import emptied, unless_done


def compiled_kernels(cache: Path) -> list[tuple[str, str]]:
    """Fill a cache; return its files, each with its folder in the program.

    Call this in the Python that is being frozen, before anything has imported numba.
    """
    # Any x86-64 processor runs this code. frozen/launch.py asks for the same.
    os.environ.update(NUMBA_CPU_NAME="generic", SCLOAD_CACHE=str(cache))
    sys.path.insert(0, str(ROOT))
    from scload_core.model import ENGINES, Settings
    from scload_core.search.kernel_cache import SHIPPED
    from scload_core.solve import prepare

    tools = f"{VERSION} {sys.version} {metadata.version('numba')}".encode()
    inputs = tools + b"".join(map(Path.read_bytes, kernel_sources()))
    with unless_done(cache.with_suffix(".done"), inputs) as due:
        if due:
            emptied(cache)  # or outdated kernels would ship too
        for engine in ENGINES:
            prepare(None, Settings(engine=engine))
    return [
        (str(file), str(SHIPPED.relative_to(ROOT) / file.parent.relative_to(cache)))
        for file in cache.rglob("*.nbc")
    ]
