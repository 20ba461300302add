"""Work out a fact about a problem once."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from scload_core.model import Problem

T = TypeVar("T")


def once_per_problem(compute: Callable[[Problem], T]) -> Callable[[Problem], T]:
    """Keep the value on the problem, as `cached_property` does: hashing a problem is slow."""
    key = f"{compute.__module__}.{compute.__name__}"

    @wraps(compute)
    def cached(problem: Problem) -> T:
        known = vars(problem)
        if key not in known:
            known[key] = compute(problem)
        value: T = known[key]
        return value

    return cached
