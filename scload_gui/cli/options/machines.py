"""Options about the yard's machines."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace

from scload_core.editing import return_to_start
from scload_core.model import STRADDLE_CARRIER, TRANSFER_CRANE
from scload_core.project import Project

_PRESETS = {"straddle-carrier": STRADDLE_CARRIER, "transfer-crane": TRANSFER_CRANE}


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("machines").add_argument
    add("--equipment", choices=_PRESETS, help="preset speeds and times")
    add("--speed", type=float, metavar="M/S", help="the carrier's travel speed")
    add("--setup", type=float, metavar="S", help="seconds of set-up at each stop")
    add("--return-to-start", action="store_true", help="each carrier ends where it began")


def change_project(project: Project, options: Namespace) -> Project:
    equipment = _PRESETS.get(options.equipment, project.problem.equipment)
    given = {"speed_m_s": options.speed, "setup_s": options.setup}
    equipment = replace(equipment, **{name: v for name, v in given.items() if v is not None})
    problem = replace(project.problem, equipment=equipment)
    if options.return_to_start:
        problem = replace(problem, schedule=return_to_start(problem.schedule))
    return replace(project, problem=problem)
