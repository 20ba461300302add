"""Keep, name, delete and restore plans."""

from dataclasses import replace

from scload_core.editing.revisions import relabelled
from scload_core.project import Project
from scload_core.result import Result


def listed_plans(project: Project) -> list[Result]:
    """The plan in use, then the other kept plans."""
    others = [plan for plan in project.kept if plan != project.result]
    return [project.result, *others] if project.result else others


def keep_plan(project: Project, plan: Result, name: str) -> Project:
    return rename_plan(replace(project, kept=(*project.kept, plan)), plan, name)


def rename_plan(project: Project, plan: Result, name: str) -> Project:
    named = relabelled(plan, name=name)
    return replace(
        project,
        result=named if project.result == plan else project.result,
        kept=tuple(named if other == plan else other for other in project.kept),
    )


def delete_plan(project: Project, plan: Result) -> Project:
    return replace(project, kept=tuple(other for other in project.kept if other != plan))


def can_restore(project: Project, plan: Result) -> bool:
    """False for the plan in use, and for a plan that disagrees with the moves that are done."""
    for crane, done in project.problem.done_by_crane.items():
        picks = list(plan.plan.route(crane).picks())
        if picks[: len(done)] != [move.pick for move in done]:
            return False
    return plan != project.result


def can_restore_data(project: Project, plan: Result) -> bool:
    return plan.problem != project.problem and plan.problem.done == project.problem.done
