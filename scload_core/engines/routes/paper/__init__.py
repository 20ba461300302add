"""The genetic algorithm of Kim, Kim and Ko, as published. See docs/paper.md."""

from scload_core.engines.routes.paper.engine import ENGINE, compile_kernels, run

__all__ = ["ENGINE", "compile_kernels", "run"]
