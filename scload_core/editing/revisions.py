"""Number a project's plans as revisions, and remember which one the drivers hold."""

from copy import copy
from dataclasses import replace

from scload_core.model import Edition
from scload_core.project import Project
from scload_core.result import Result


def last_revision(project: Project) -> int:
    """The highest revision that the project has had; 0 if it has had no plan."""
    plans = filter(None, (project.result, *project.kept))
    return max([project.revisions_used, *(result.revision for result in plans)])


def as_next_revision(result: Result, last: int) -> Result:
    return relabelled(result, revision=last + 1)


def with_plan(project: Project, result: Result) -> Project:
    """The project with a new plan in use, as its next revision."""
    last = last_revision(project)
    return replace(use_plan(project, as_next_revision(result, last)), revisions_used=last + 1)


def use_plan(project: Project, result: Result) -> Project:
    """Put a numbered plan in use. Until one is handed out, it is compared with the last."""
    baseline = project.baseline
    if project.result and not (baseline and baseline.handed_out):
        baseline = edition_of(project.result)
    return replace(project, result=result, baseline=baseline, revisions_used=last_revision(project))


def adopt_result(project: Project, result: Result) -> Project | None:
    """The project with a search's result as its next revision, or None if that adds nothing."""
    old = project.result
    if old and old.problem == result.problem:
        # A bound belongs to the problem, so a short search does not weaken an earlier one.
        bound_m = max(old.lower_bound_m or 0, result.lower_bound_m or 0) or None
        newly_proved = result.optimal and not old.optimal
        if (old.plan, old.lower_bound_m) == (result.plan, bound_m) and not newly_proved:
            return None
        result = relabelled(result, lower_bound_m=bound_m)
    return with_plan(project, result)


def hand_out(project: Project, result: Result) -> Project:
    """Note that this plan has been printed or exported, so that the drivers hold it."""
    held = project.baseline
    if held and held.handed_out and held.label == result.label:
        return project
    edition = replace(edition_of(result), handed_out=True)
    return replace(project, baseline=edition, amended=held)


def with_history(project: Project, latest: Project) -> Project:
    """A project that Undo or Redo brings back. Numbers stay used, and sheets stay handed out."""
    if (last := last_revision(latest)) > last_revision(project):
        project = replace(project, revisions_used=last)
    if latest.baseline and latest.baseline.handed_out and latest.baseline is not project.baseline:
        project = replace(project, baseline=latest.baseline, amended=latest.amended)
    return project


def edition_of(result: Result) -> Edition:
    return Edition(result.label, result.instructions)


def relabelled(result: Result, **fields: object) -> Result:
    """Change fields that do not affect the evaluations. Unlike `replace`, keep those cached."""
    changed = copy(result)
    vars(changed).update(fields)
    return changed
