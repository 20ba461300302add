"""The search for each move's container and machine, and the order of picks. It loads numba."""

from scload_core.engines.shift.engine import compile_kernels, search
from scload_core.engines.shift.params import ShiftParams

__all__ = ["ShiftParams", "compile_kernels", "search"]
