"""`scload plan`: plan a call, or export the plan that a project holds."""

from argparse import ArgumentParser, Namespace

from scload_core.editing import can_leave_out, quay_is_guessed, repair_project, with_plan
from scload_core.errors import InputError
from scload_core.intake import unmatched_groups
from scload_core.model import Plan, Problem
from scload_core.project import Project
from scload_core.reports import amendment, change_lines, plan_summary, replan_gain
from scload_core.result import Result
from scload_core.rules import cells_on_air, check, find_faults
from scload_gui.cli.options import (
    baplie,
    call,
    cargo,
    cranes,
    inputs,
    machines,
    outputs,
    reading,
    replanning,
    search,
)
from scload_gui.cli.options.inputs import input_paths, read_inputs

# In the order of --help.
_OPTIONS = (
    inputs.add_options,
    reading.add_options,
    call.add_options,
    cargo.add_options,
    machines.add_options,
    cranes.add_options,
    replanning.add_options,
    search.add_options,
    outputs.add_options,
    baplie.add_options,
)
# In the order in which they change the project that the files make up.
_CHANGES = (
    call.change_project,
    machines.change_project,
    cranes.change_project,
    search.change_project,
    cargo.change_project,
    baplie.change_project,
    replanning.change_project,
)


def plan(arguments: list[str]) -> None:
    options = _parse(arguments)
    outputs.check_paths(options)
    imports = read_inputs(options)
    project = call.merge_files(imports, options)
    for change in _CHANGES:
        project = change(project, options)
    if project.problem.layout.guessed:
        reading.warn("The layout is guessed from the blocks seen, so metres are only indicative")
    elif quay_is_guessed(project.problem):
        reading.warn("The ship's place is guessed, so metres and times are only indicative")
    remarks: list[str] = []
    if not _keeps_stored_plan(imports[0].project, project, options):
        project, remarks = _planned(project, options)
    elif not project.out_of_date and (options.repair or options.hold):
        remarks = ["The plan keeps every hold and rule as it is, so nothing changes"]
    assert project.result
    written = outputs.write(project, project.result, options)
    print(*plan_summary(project.result), *remarks, *(f"Wrote {path}" for path in written), sep="\n")


def _parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        "scload plan",
        usage="%(prog)s (--yard F --schedule F [--layout F] | PROJECT.scload) [options]",
        description="Plan a ship's call, repair a project's plan, or export it. "
        "A project's own settings take the place of the defaults below.",
        allow_abbrev=False,
    )
    for add_options in _OPTIONS:
        add_options(parser)
    return parser.parse_args(machines.with_quay_joined(arguments))


def _keeps_stored_plan(stored: Project | None, project: Project, options: Namespace) -> bool:
    """Unless the options ask for a search, or change the problem so that the plan does not fit."""
    if not (stored and project.result) or search.given_settings(options):
        return False
    if not project.out_of_date:
        return not (options.leave_out and cells_on_air(project.problem))
    if stored.problem != project.problem or options.repair or options.leave_out or options.hold:
        return False
    reading.warn(
        "The stored plan is out of date: the project was edited after it was made. "
        "It is exported as it was; give --engine or --seconds to plan again, or --repair"
    )
    return True


def _planned(project: Project, options: Namespace) -> tuple[Project, list[str]]:
    """The project with its next plan, and what there is to say of the change."""
    project = replanning.before_planning(cargo.before_search(project), options)
    _require_plannable(project.problem, options)
    remarks: list[str] = []
    if replanning.repairs(project, options):
        result = repair_project(project)
        remarks = ["With --seconds, --repair also tells what a full replan would gain"]
        if search.given_settings(options):
            remarks = [replan_gain(_search(project, result.plan), result)]
    else:
        result = _search(project)
    project = with_plan(project, result)
    found = amendment(project)
    return project, [*(change_lines(found) if found else ()), *remarks]


def _search(project: Project, start: Plan | None = None) -> Result:
    from scload_core.solve import prepare, solve  # slow, and not needed for a stored plan

    prepare(project.problem, project.settings)
    return solve(project.problem, project.settings, warm_start=start)


def _require_plannable(problem: Problem, options: Namespace) -> None:
    if faults := check(problem):
        hints = [
            f"If {group.group} is {group.suggestion}, add --map {group.group}={group.suggestion}"
            for group in unmatched_groups(problem)
            if group.suggestion
        ]
        if can_leave_out(find_faults(problem)) and options.project:
            hints.append("--leave-out plans without the moves that the yard cannot fill")
        names = ", ".join(path.name for _, path in input_paths(options))
        raise InputError("\n  ".join(["no plan is possible:", *faults, *hints]), names)
