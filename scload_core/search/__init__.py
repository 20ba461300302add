"""What every search needs: a budget, random numbers, distances, and compiled kernels.

Importing this loads no numba. Files with kernels import the single modules instead, since each
file that they import is part of their cache's key.
"""

from scload_core.search.budget import Generation, SearchBudget
from scload_core.search.tolerance import TOLERANCE

__all__ = ["TOLERANCE", "Generation", "SearchBudget"]
