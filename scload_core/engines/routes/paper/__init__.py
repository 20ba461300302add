"""The genetic algorithm of Kim, Kim and Ko, as published. See docs/paper.md."""

from scload_core.engines.routes.paper.engine import compile_kernels, run

__all__ = ["compile_kernels", "run"]
