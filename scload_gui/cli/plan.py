"""`scload plan`: plan a call, or export the plan that a project holds."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from scload_core.editing import as_next_revision, last_revision
from scload_core.errors import InputError
from scload_core.intake import unmatched_groups
from scload_core.model import Problem
from scload_core.project import Project
from scload_core.reports import plan_summary
from scload_core.result import Result
from scload_core.rules import check
from scload_gui.cli.options import (
    baplie,
    call,
    cargo,
    cranes,
    inputs,
    machines,
    outputs,
    reading,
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
    result = _stored_plan(imports[0].project, project, options)
    if result is None:
        project = cargo.before_search(project)
        result = _search(project, options)
    written = outputs.write(replace(project, result=result), result, options)
    print(*plan_summary(result), *(f"Wrote {path}" for path in written), sep="\n")


def _parse(arguments: list[str]) -> Namespace:
    parser = ArgumentParser(
        "scload plan",
        usage="%(prog)s (--yard F --schedule F [--layout F] | PROJECT.scload) [options]",
        description="Plan a call, or export a project's stored plan.",
        allow_abbrev=False,
    )
    for add_options in _OPTIONS:
        add_options(parser)
    return parser.parse_args(machines.with_quay_joined(arguments))


def _stored_plan(stored: Project | None, project: Project, options: Namespace) -> Result | None:
    """The project file's plan, unless the options change the problem or ask for a search."""
    if not stored or stored.problem != project.problem or search.given_settings(options):
        return None
    if stored.out_of_date:
        reading.warn(
            "The stored plan is out of date: the project was edited after it was made. "
            "It is exported as it was; give --engine or --seconds to plan again"
        )
    return stored.result


def _search(project: Project, options: Namespace) -> Result:
    from scload_core.solve import prepare, solve  # slow, and not needed for a stored plan

    _require_plannable(project.problem, options)
    prepare(project.problem, project.settings)
    return as_next_revision(solve(project.problem, project.settings), last_revision(project))


def _require_plannable(problem: Problem, options: Namespace) -> None:
    if faults := check(problem):
        hints = [
            f"If {group.group} is {group.suggestion}, add --map {group.group}={group.suggestion}"
            for group in unmatched_groups(problem)
            if group.suggestion
        ]
        names = ", ".join(path.name for _, path in input_paths(options))
        raise InputError("\n  ".join(["no plan is possible:", *faults, *hints]), names)
