"""A lower bound at any size, by Lagrangian relaxation of the stock. See docs/proof.md."""

from scload_core.engines.routes.bound.ascent import compile_kernels, tighten

__all__ = ["compile_kernels", "tighten"]
