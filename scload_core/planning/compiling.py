"""Getting the kernels ready. They are imported only here, as numba is slow to import."""

import sys
from importlib import import_module
from pathlib import Path
from subprocess import DEVNULL
from threading import Lock

from scload_core.search.child import end_with_parent, start_child
from scload_core.search.cores import core_count
from scload_core.search.kernel_cache import is_filled

# For each part, the module with its `compile_kernels` and the folder of its kernels.
_PARTS = {
    "hybrid": ("engines.routes.hybrid", "engines/routes/hybrid"),
    "paper": ("engines.routes.paper", "engines/routes/paper"),
    "bound": ("engines.routes.bound", "engines/routes/bound"),
    "containers": ("engines.containers.choose", "engines/containers/annealing"),
}
_CORE = Path(__file__).parents[1]
_one_at_a_time = Lock()


def compile_kernels(engine: str, by_container: bool) -> None:
    if engine == "nearest":
        return
    routes = "paper" if engine == "paper" else "hybrid"
    others = ["bound", "containers"] if by_container else ["bound"]
    with _one_at_a_time:
        lacking = [part for part in (routes, *others) if not is_filled(_CORE / _PARTS[part][1])]
        # Numba compiles on one core, so a second process fills the cache meanwhile. Whatever it
        # fails to do is done here afterwards.
        if len(lacking) > 1 and core_count() > 1 and not getattr(sys, "frozen", False):
            with start_child(__name__, *lacking[1:], errors=DEVNULL) as child:
                _compile(lacking[0])
                assert child.stdout
                child.stdout.read()  # until it is done
        _compile(routes, *others)


def _compile(*parts: str) -> None:
    for part in parts:
        import_module(f"scload_core.{_PARTS[part][0]}").compile_kernels()


if __name__ == "__main__":
    end_with_parent()
    _compile(*sys.argv[1:])
