"""Options that say how the files make up one ship's call."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace

from scload_core.formats import Imported
from scload_core.intake import apply, folded, groups_meant, map_groups
from scload_core.project import Project
from scload_gui.cli.options.reading import warn


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("the call").add_argument
    cranes = (
        "plan the work of N cranes, in place of any that the files name; "
        "default for cells without cranes: one for each 250 lifts, from 1 to 6"
    )
    add("--cranes", type=int, metavar="N", help=cranes)
    add("--keep-named", action="store_true", help="load the container that a cell names")
    mapping = "treat one group, or port, as another (may be repeated)"
    add("--map", type=_pair, metavar="OLD=NEW", action="append", default=[], help=mapping)


def merge_files(imports: list[Imported], options: Namespace) -> Project:
    intake = apply(Project(), imports, cranes=options.cranes, keep_named=options.keep_named or None)
    warn(*folded(intake.notes))
    return intake.project


def change_project(project: Project, options: Namespace) -> Project:
    for old, new in options.map:
        project = map_groups(project, groups_meant(project.problem, old, new))
    return project


def _pair(text: str) -> tuple[str, str]:
    old, _, new = map(str.strip, text.partition("="))
    if not (old and new):
        raise ArgumentTypeError(f"'{text}' is not OLD=NEW, such as USGLC=USGLO")
    return old, new
