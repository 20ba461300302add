"""Options that name the input files."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from scload_core.errors import InputError
from scload_core.formats import Imported
from scload_core.formats.tables import FORMS, load_profile
from scload_core.intake import is_selection
from scload_gui.cli.options.reading import read, warn_of

_ROLES = {
    "project": "a project",
    "yard": "a yard",
    "schedule": "a work schedule or a load list",
    "layout": "a layout",
    "distances": "a distance matrix",
    "select": "a COPRAR",
}
_TABLE_KINDS = {"yard": "yard", "schedule": "schedule", "layout": "layout", "distances": "layout"}


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("input").add_argument
    add("project", nargs="?", type=Path, metavar="PROJECT", help="a saved project")
    for name, text in (
        ("--yard", "stock by bay, or a container list"),
        ("--schedule", "a work schedule, a load list, a BAPLIE or a MOVINS"),
        ("--layout", "the blocks; guessed from the yard if not given"),
        ("--distances", "metres between bays, in place of the aisle rule"),
    ):
        add(name, type=Path, metavar="F", help=text)
    select = "a COPRAR: only its containers are loaded (may be repeated)"
    add("--select", type=Path, metavar="F", action="append", default=[], help=select)


def input_paths(options: Namespace) -> list[tuple[str, Path]]:
    """Each input file with its role, which is its option's name."""
    if not (options.project or (options.yard and options.schedule)):
        raise InputError("plan needs --yard and --schedule, or a project (see scload plan --help)")
    single = [(role, getattr(options, role)) for role in _ROLES if role != "select"]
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
            cause = f"this is {_ROLES[found]}, not {_ROLES[role]}; give it {way}"
            raise InputError(cause, imported.source)
        imports.append(imported)
    return imports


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
