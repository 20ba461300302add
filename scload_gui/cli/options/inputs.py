"""Options that name the input files."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from scload_core.errors import InputError
from scload_core.formats import Imported
from scload_core.formats.tables import FORMS, load_profile
from scload_core.intake import arrival_port, is_selection, require_content
from scload_core.project import Project
from scload_gui.cli.options.reading import read, warn_of

_ROLES = {
    "project": "a project",
    "yard": "a yard",
    "schedule": "a work schedule or a load list",
    "layout": "a layout",
    "distances": "a distance matrix",
    "select": "a COPRAR or a table of numbers",
}
_TABLE_KINDS = {"yard": "yard", "schedule": "schedule", "layout": "layout", "distances": "layout"}


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("input").add_argument
    add("project", nargs="?", type=Path, metavar="PROJECT", help="a saved project")
    for name, text in (
        ("--yard", "stock by bay, a container list or a yard map"),
        ("--layout", "the blocks; guessed from the yard if not given"),
        ("--distances", "metres between bays, in place of the aisle rule"),
    ):
        add(name, type=Path, metavar="F", help=text)
    for name, text in (
        (
            "--schedule",
            "a work schedule, a load list, a BAPLIE or a MOVINS; "
            "repeat it for an amendment or the arrival BAPLIE",
        ),
        ("--select", "a COPRAR or a table of numbers: only those are loaded (may be repeated)"),
    ):
        add(name, type=Path, metavar="F", action="append", default=[], help=text)


def input_paths(options: Namespace) -> list[tuple[str, Path]]:
    """Each input file with its role, which is its option's name."""
    if not (options.project or (options.yard and options.schedule)):
        raise InputError("plan needs --yard and --schedule, or a project (see scload plan --help)")
    given = ((role, getattr(options, role)) for role in _ROLES)
    return [
        (role, path)
        for role, paths in given
        for path in (paths if isinstance(paths, list) else [paths])
        if path
    ]


def read_inputs(options: Namespace) -> list[Imported]:
    """The files' contents. A project, if one is given, comes first."""
    paths = input_paths(options)
    profiles = _profiles(options.profile, [role for role, _ in paths])
    contents: dict[int, Imported] = {}
    blocks: list[str] = []
    # A layout is read early, since its blocks tell how a packed yard position divides.
    for index in sorted(range(len(paths)), key=lambda i: paths[i][0] not in ("project", "layout")):
        role, path = paths[index]
        item = read(path, options, profiles.get(role), _TABLE_KINDS.get(role), blocks=blocks)
        layout = item.project.problem.layout if item.project else item.layout
        contents[index] = item
        blocks += layout.by_name if layout and not layout.guessed else ()
    imports = [contents[index] for index in range(len(paths))]
    for index, (role, path) in enumerate(paths):
        if not options.port and (port := arrival_port(imports[index], imports, Project())):
            imports[index] = read(path, options, None, port=port)
        imported = imports[index]
        warn_of(imported)
        require_content(imported)
        if (found := _role(imported)) != role:
            way = "without an option" if found == "project" else f"with --{found}"
            cause = f"this is {_ROLES[found]}, not {_ROLES[role]}; give it {way}"
            raise InputError(cause, imported.source)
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
        own = [role for role in roles if _suits(form, role)]
        if not own:
            raise InputError(f"profile '{name}' is for a kind of file that is not given")
        if shared := profiles.keys() & own:
            raise InputError(f"there are two profiles for --{min(shared)}")
        profiles.update(dict.fromkeys(own, name))
    return profiles


def _suits(form: str | None, role: str) -> bool:
    if form == "selection" or role not in _TABLE_KINDS:
        return (form, role) == ("selection", "select")
    if form is None:
        return True
    of_distances = form in ("distances", "matrix")
    return FORMS[form].is_of(_TABLE_KINDS[role]) and of_distances == (role == "distances")
