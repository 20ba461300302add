"""The default engine: a genetic algorithm with annealed offspring. See docs/method.md."""

from scload_core.engines.routes.hybrid.engine import ENGINE, compile_kernels, run

__all__ = ["ENGINE", "compile_kernels", "run"]
