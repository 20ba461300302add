"""Options for the header of the BAPLIE that `--baplie` writes."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace

from scload_core.errors import InputError
from scload_core.formats import header_lacks, is_time, require_cells, write_baplie
from scload_core.project import Project
from scload_gui.cli.options.reading import warn

_FIELDS = ("next_port", "carrier", "ship_id", "departure", "sender", "recipient")


def add_options(parser: ArgumentParser) -> None:
    about = "It needs --vessel, --voyage and --port too, unless a message gives them."
    add = parser.add_argument_group("the header of --baplie", about).add_argument
    add("--next-port", metavar="LOCODE", help="the next port of call")
    add("--carrier", metavar="CODE", help="the ship's operator")
    add("--ship-id", metavar="ID", help="the call sign or IMO number")
    add("--departure", type=_time, metavar="TIME", help="local time, as 2026-03-01T18:30")
    add("--sender", metavar="CODE", help="default: as in the line's message, else the port")
    add("--recipient", metavar="CODE", help="default: as in the line's message, else the carrier")


def change_project(project: Project, options: Namespace) -> Project:
    """Fill in the header, and refuse before any search if no BAPLIE could be written."""
    given = {name: value for name in _FIELDS if (value := getattr(options, name))}
    project = replace(project, header=replace(project.header, **given))
    if not options.baplie:
        return project
    require_cells(project.problem)
    lacks = header_lacks(project)
    call = {name: getattr(options, name) or "" for name in ("vessel", "voyage") if name in lacks}
    header = replace(project.header, port=(options.port or project.header.port).strip().upper())
    project = replace(project, header=header, **call)  # type: ignore[arg-type]
    if lacks := header_lacks(project):
        needed = ", ".join(f"--{name}" for name in lacks)
        raise InputError(
            f"--baplie needs what the files do not say; give, in Latin letters: {needed}"
        )
    return project


def baplie_file(project: Project, options: Namespace) -> bytes:
    baplie = write_baplie(project)
    warn(*(f"{options.baplie.name}: {line}" for line in baplie.warnings))
    return baplie.data


def _time(text: str) -> str:
    digits = re.sub(r"[-:T ]", "", text)
    if not is_time(digits):
        raise ArgumentTypeError(f"'{text}' is not a time such as 2026-03-01T18:30")
    return digits
