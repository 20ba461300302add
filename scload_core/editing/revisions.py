"""Number a project's plans as revisions."""

from copy import copy
from dataclasses import replace

from scload_core.project import Project
from scload_core.result import Result


def last_revision(project: Project) -> int:
    """The highest revision of the current and the kept plans; 0 if there is no plan."""
    plans = filter(None, (project.result, *project.kept))
    return max((result.revision for result in plans), default=0)


def as_next_revision(result: Result, last: int) -> Result:
    return relabelled(result, revision=last + 1)


def adopt_result(project: Project, result: Result, last: int) -> Project | None:
    """The project with a search's result as revision `last + 1`, or None if it adds nothing."""
    old = project.result
    if old and old.problem == result.problem:
        # A bound belongs to the problem, so a short search does not weaken an earlier one.
        bound_m = max(old.lower_bound_m or 0, result.lower_bound_m or 0) or None
        newly_proved = result.optimal and not old.optimal
        if (old.plan, old.lower_bound_m) == (result.plan, bound_m) and not newly_proved:
            return None
        result = relabelled(result, lower_bound_m=bound_m)
    return replace(project, result=as_next_revision(result, last))


def relabelled(result: Result, **fields: object) -> Result:
    """Change fields that do not affect the evaluations. Unlike `replace`, keep those cached."""
    changed = copy(result)
    vars(changed).update(fields)
    return changed
