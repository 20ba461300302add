"""`scload plan`: plan a call, or export the plan that a project holds."""

from argparse import Namespace
from dataclasses import replace

from scload_core.model import Settings
from scload_core.project import Project
from scload_core.result import Result
from scload_gui.cli.inputs import build_project, read_inputs, require_plannable
from scload_gui.cli.outputs import check_outputs, write_outputs
from scload_gui.cli.reading import warn
from scload_gui.cli.summary import summary

_STOP_RULES = ("seconds", "generations")
_SEARCH = ("engine", "objective", *_STOP_RULES, "seed", "population", "crossover", "mutation")


def plan(options: Namespace) -> None:
    check_outputs(options)
    imports = read_inputs(options)
    project = build_project(imports, options)
    stored = imports[0].project
    asked = {name: value for name in _SEARCH if (value := getattr(options, name)) is not None}
    if stored and stored.result and stored.problem == project.problem and not asked:
        result = stored.result
        if stored.out_of_date:
            warn(
                "The stored plan is out of date: the project was edited after it was made. "
                "It is exported as it was; give --engine or --seconds to plan again"
            )
    else:
        settings = project.settings
        # A stored stop rule must not cut short the search that is asked for now.
        if asked.keys() & {"engine", *_STOP_RULES}:
            settings = replace(settings, seconds=None, generations=None)
        settings = replace(settings, **asked)
        require_plannable(project.problem, options)
        result = _solve(project, settings)
        project = replace(project, settings=settings, result=result)
    lines = summary(result)  # in English, before the sheets' language is installed
    written = write_outputs(project, result, options)
    print(*lines, *(f"Wrote {path}" for path in written), sep="\n")


def _solve(project: Project, settings: Settings) -> Result:
    from scload_core.solve import prepare, solve  # slow, and not needed for a stored plan

    prepare(project.problem, settings)
    earlier = filter(None, (project.result, *project.kept))
    revision = max((result.revision for result in earlier), default=0) + 1
    return replace(solve(project.problem, settings), revision=revision)
