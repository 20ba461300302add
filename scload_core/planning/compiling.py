"""Compiling the kernels ahead of a search. They are imported late, as numba is slow to import."""

from importlib import import_module


def compile_kernels(engine: str, by_container: bool) -> None:
    if engine == "nearest":
        return
    parts = ["routes.paper" if engine == "paper" else "routes.hybrid", "routes.bound"]
    for part in [*parts, "containers.choose"] if by_container else parts:
        import_module(f"scload_core.engines.{part}").compile_kernels()
