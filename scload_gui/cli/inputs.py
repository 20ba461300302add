"""The project that `scload plan` works on: its files, and the options that change the call."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_core.formats.tables.forms.catalogue import FORMS
from scload_core.formats.tables.profiles import load_profile
from scload_core.intake import apply, map_groups, unmatched_groups
from scload_core.intake.groups import groups_meant
from scload_core.intake.selection import is_selection
from scload_core.model import Equipment, Problem, Schedule
from scload_core.project import Project
from scload_core.rules.check import check
from scload_gui.cli.arguments import EQUIPMENT
from scload_gui.cli.reading import read, warn, warn_of

_WANTED = {
    "project": "a project",
    "yard": "a yard",
    "schedule": "a work schedule or a load list",
    "layout": "a layout",
    "distances": "a distance matrix",
    "select": "a COPRAR",
}
_TABLE_KINDS = {"yard": "yard", "schedule": "schedule", "layout": "layout", "distances": "layout"}


def input_paths(options: Namespace) -> list[tuple[str, Path]]:
    """Each input file with its role, which is its option's name."""
    if not (options.project or (options.yard and options.schedule)):
        raise InputError("plan needs --yard and --schedule, or a project (see scload plan --help)")
    single = [(role, getattr(options, role)) for role in _WANTED if role != "select"]
    return [(role, path) for role, path in single if path] + [("select", p) for p in options.select]


def read_inputs(options: Namespace) -> list[Imported]:
    """The files' contents. A project, if one is given, comes first."""
    paths, imports = input_paths(options), []
    profiles = _profiles(options.profile, [role for role, _ in paths])
    for role, path in paths:
        imported = read(path, options, profiles.get(role), _TABLE_KINDS.get(role))
        warn_of(imported)
        if (found := _role(imported)) != role:
            way = "without an option" if found == "project" else f"with --{found}"
            cause = f"this is {_WANTED[found]}, not {_WANTED[role]}; give it {way}"
            raise InputError(cause, imported.source)
        imports.append(imported)
    return imports


def build_project(imports: list[Imported], options: Namespace) -> Project:
    if options.cranes is not None and not any(e.cell for i in imports for e in i.stowage):
        raise InputError("--cranes needs a --schedule with cells but no cranes, such as a BAPLIE")
    intake = apply(Project(), imports, cranes=options.cranes, keep_named=options.keep_named or None)
    warn(*intake.notes)
    project = intake.project
    for old, new in options.map:
        project = map_groups(project, groups_meant(project.problem, old, new))
    problem = replace(project.problem, equipment=_equipment(project.problem.equipment, options))
    if options.return_to_start:
        problem = replace(problem, schedule=_returning(problem.schedule))
    if problem.layout.guessed:
        warn("The layout is guessed from the blocks seen, so metres are only indicative")
    return replace(project, problem=problem)


def require_plannable(problem: Problem, options: Namespace) -> None:
    if faults := check(problem):
        hints = [
            f"If {group.group} is {group.suggestion}, add --map {group.group}={group.suggestion}"
            for group in unmatched_groups(problem)
            if group.suggestion
        ]
        names = ", ".join(path.name for _, path in input_paths(options))
        raise InputError("\n  ".join(["no plan is possible:", *faults, *hints]), names)


def _role(imported: Imported) -> str:
    if imported.kind == "layout":
        return "distances" if imported.distances else "layout"
    if is_selection(imported):
        return "select"
    return "schedule" if imported.kind == "load_list" else imported.kind


def _profiles(names: list[str], roles: list[str]) -> dict[str, str]:
    """Each profile goes to the file that it was made for."""
    profiles: dict[str, str] = {}
    for name in names:
        form = load_profile(name).form
        own = [role for role in roles if role in _TABLE_KINDS and _suits(form, role)]
        if not own:
            raise InputError(f"profile '{name}' is for a kind of file that is not given")
        if shared := profiles.keys() & own:
            raise InputError(f"there are two profiles for --{min(shared)}")
        profiles.update(dict.fromkeys(own, name))
    return profiles


def _suits(form: str | None, role: str) -> bool:
    if form is None:
        return True
    of_distances = form in ("distances", "matrix")
    return FORMS[form].is_of(_TABLE_KINDS[role]) and of_distances == (role == "distances")


def _equipment(equipment: Equipment, options: Namespace) -> Equipment:
    equipment = EQUIPMENT.get(options.equipment, equipment)
    given = {"speed_m_s": options.speed, "setup_s": options.setup}
    return replace(equipment, **{name: value for name, value in given.items() if value is not None})


def _returning(schedule: Schedule) -> Schedule:
    for crane in schedule.cranes:
        if crane.steps and not crane.start:
            raise InputError(f"--return-to-start needs a start for {crane.name} in the schedule")
    return Schedule(tuple(replace(crane, finish=crane.start) for crane in schedule.cranes))
