"""Confirm a guessed layout without putting the plan out of date."""

from dataclasses import replace

from scload_core.editing.revisions import relabelled
from scload_core.editing.yard.blocks import mark_arranged
from scload_core.project import Project


def confirm_layout(project: Project) -> Project:
    """No metre changes, so a current plan stays current, with its bound and proof.

    A plan from before a block was moved stays with the layout for which those were worked out.
    """
    problem, result = mark_arranged(project.problem), project.result
    if result and not project.out_of_date:
        result = relabelled(result, problem=problem)
    return replace(project, problem=problem, result=result)
