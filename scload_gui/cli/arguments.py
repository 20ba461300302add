"""The command line's grammar. Scripts rely on it: add to it, but change nothing."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace, RawDescriptionHelpFormatter
from pathlib import Path

from scload_core.model import ENGINES, OBJECTIVES, STRADDLE_CARRIER, TRANSFER_CRANE
from scload_core.version import __version__

EQUIPMENT = {"straddle-carrier": STRADDLE_CARRIER, "transfer-crane": TRANSFER_CRANE}

_USAGE = """\
scload [FILE...]
       scload plan --yard F --schedule F [--layout F] [options]
       scload plan PROJECT.scload [options]
       scload inspect FILE [--json] [--port LOCODE]"""
_DESCRIPTION = """\
Plans which yard bays each quay crane's carrier visits, and which containers it picks.

Without a command, the window opens. "scload plan --help" and "scload inspect --help"
list the options of the commands, which need no display."""


def parse(arguments: list[str]) -> Namespace:
    """The options, with `command` set to plan, inspect or window."""
    command = arguments[0] if arguments and arguments[0] in ("plan", "inspect") else "window"
    parser = {"plan": _plan, "inspect": _inspect, "window": _window}[command]()
    rest = arguments if command == "window" else arguments[1:]
    return parser.parse_args(rest, Namespace(command=command))


def _window() -> ArgumentParser:
    parser = ArgumentParser(
        "scload",
        _USAGE,
        _DESCRIPTION,
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="files to open")
    parser.add_argument("--version", action="version", version=f"scload {__version__}")
    return parser


def _inspect() -> ArgumentParser:
    parser = ArgumentParser(
        "scload inspect", description="Tell what a file holds.", allow_abbrev=False
    )
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--json", action="store_true", help="print JSON, for scripts")
    _add_reading(parser)
    return parser


def _plan() -> ArgumentParser:
    parser = ArgumentParser(
        "scload plan",
        usage="%(prog)s (--yard F --schedule F [--layout F] | PROJECT.scload) [options]",
        description="Plan a call, or export a project's stored plan.",
        allow_abbrev=False,
    )
    _add_inputs(parser)
    _add_reading(parser)
    _add_call(parser)
    _add_search(parser)
    _add_outputs(parser)
    return parser


def _add_inputs(parser: ArgumentParser) -> None:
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


def _add_reading(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("reading").add_argument
    profile = "an import profile saved in the window (one for each kind of table)"
    add("--profile", metavar="NAME", action="append", default=[], help=profile)
    add("--encoding", metavar="NAME", help="such as cp949, where the content leaves doubt")
    add("--sheet", metavar="NAME", help="the worksheet of a workbook")
    add("--vessel", metavar="NAME", help="the ship, where a file lists several")
    add("--port", metavar="LOCODE", help="the load port; default: the message's port of departure")


def _add_call(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("the call").add_argument
    add("--cranes", type=int, metavar="N", help="cranes to share a stowage message's cells")
    add("--keep-named", action="store_true", help="load the container that a cell names")
    mapping = "treat one group, or port, as another (may be repeated)"
    add("--map", type=_pair, metavar="OLD=NEW", action="append", default=[], help=mapping)
    add("--equipment", choices=EQUIPMENT, help="preset speeds and times")
    add("--speed", type=float, metavar="M/S", help="the carrier's travel speed")
    add("--setup", type=float, metavar="S", help="seconds of set-up at each stop")
    add("--return-to-start", action="store_true", help="each carrier ends where it began")


def _add_search(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("search").add_argument
    add("--engine", choices=ENGINES, help="default: hybrid")
    objective = "default: balanced where containers and cells are known, else travel"
    add("--objective", choices=OBJECTIVES, help=objective)
    add("--seconds", type=float, metavar="S", help="stop after so many seconds of search")
    add("--generations", type=int, metavar="N", help="stop after so many generations")
    add("--seed", type=int, metavar="N", help="with --generations, makes the plan repeatable")
    add("--population", type=int, metavar="N", help="of the paper engine; default: 400")
    add("--crossover", type=float, metavar="RATE", help="of the paper engine; default: 0.7")
    add("--mutation", type=float, metavar="RATE", help="of the paper engine; default: 0.1")


def _add_outputs(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("output").add_argument
    for name, suffix, text in (
        ("--routes", "csv", "one row a stop"),
        ("--moves", "csv", "one row a container"),
        ("--summary", "json", "the plan's figures"),
        ("--pdf", "pdf", "the route sheets"),
        ("--xlsx", "xlsx", "the route sheets as a workbook"),
        ("--save", "scload", "the project with its plan"),
    ):
        add(name, type=Path, metavar=f"OUT.{suffix}", help=text)
    add("--paper", type=str.capitalize, choices=("A4", "Letter"), default="A4", help="default: A4")
    add("--language", choices=("en", "ko"), default="en", help="of the sheets; default: en")


def _pair(text: str) -> tuple[str, str]:
    old, _, new = map(str.strip, text.partition("="))
    if not (old and new):
        raise ArgumentTypeError(f"'{text}' is not OLD=NEW, such as USGLC=USGLO")
    return old, new
