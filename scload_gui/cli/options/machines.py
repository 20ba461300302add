"""Options about the yard's machines, and the times of the shift."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import replace
from typing import NamedTuple

from scload_core.editing import return_to_start, use_own_carriers
from scload_core.errors import InputError
from scload_core.model import (
    MAX_MACHINES,
    OPERATIONS,
    STRADDLE_CARRIER,
    TRANSFER_CRANE,
    Equipment,
    Problem,
    Quay,
)
from scload_core.project import Project

_PRESETS = {"straddle-carrier": STRADDLE_CARRIER, "transfer-crane": TRANSFER_CRANE}


class _Figure(NamedTuple):
    """An option that sets one field of `Equipment`."""

    option: str
    field: str
    metavar: str
    help: str


_FIGURES = (
    _Figure("speed", "speed_m_s", "M/S", "a machine's travel speed"),
    _Figure("setup", "setup_s", "S", "seconds of set-up at each stop"),
    _Figure("handling", "handling_s", "S", "seconds for each pick"),
    _Figure("rehandle", "rehandle_s", "S", "seconds for each container in the way"),
    _Figure("trailer-time", "trailer_s", "S", "relay: seconds from the pick to the crane"),
    _Figure("trailers", "trailers", "N", "relay: trailers for each crane"),
    _Figure("set-down", "drop_s", "S", "direct: seconds to set a container down"),
    _Figure("buffer", "buffer", "N", "direct: places under each crane"),
    _Figure("moves-per-hour", "crane_moves_per_hour", "N", "of a crane with no rate of its own"),
    _Figure("gantry", "gantry_s", "S", "seconds for each hatch that a crane travels"),
)


def add_options(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("machines")
    add, either = group.add_argument, group.add_mutually_exclusive_group().add_argument
    either("--machines", type=_pool_size, metavar="N", help="a pool of N serves all cranes")
    either("--own-carriers", action="store_true", help="each crane has its own (the default)")
    operation = "relay: hand to trailers (the default); direct: drive to the quay"
    add("--operation", choices=OPERATIONS, help=operation)
    add("--quay", type=_quay, metavar="X,Y,DX,DY", help="ship bay n is at (X + n DX, Y + n DY)")
    presets = "preset speeds and times; default: straddle-carrier, whose figures follow"
    add("--equipment", choices=_PRESETS, help=presets)
    for option, field, metavar, text in _FIGURES:
        default = getattr(STRADDLE_CARRIER, field)
        about = f"{text}; default: {default:g}"
        add(f"--{option}", dest=field, type=type(default), metavar=metavar, help=about)
    price = "seconds of machine time that a second at berth is worth; default: 4"
    add("--finish-price", type=float, metavar="S", help=price)
    add("--return-to-start", action="store_true", help="own carriers end where they began")
    out = "this machine takes no more moves (may be repeated)"
    add("--machine-out", metavar="NAME", action="append", default=[], help=out)


def with_quay_joined(arguments: list[str]) -> list[str]:
    """Write `--quay -5,0,0,3` with an equals sign, or argparse takes the value for an option."""
    joined: list[str] = []
    for argument in arguments:
        if joined[-1:] == ["--quay"] and not argument.startswith("--"):
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)
    return joined


def change_project(project: Project, options: Namespace) -> Project:
    problem = replace(project.problem, equipment=_equipment(project.problem.equipment, options))
    if options.quay:
        problem = replace(problem, layout=replace(problem.layout, quay=options.quay))
    if options.finish_price is not None:
        problem = replace(problem, finish_price=options.finish_price)
    problem = _with_fleet(problem, options)
    if options.return_to_start:
        if problem.fleet.pool:
            raise InputError("--return-to-start is for the cranes' own carriers, not for a pool")
        problem = replace(problem, schedule=return_to_start(problem.schedule))
    return replace(project, problem=problem)


def _equipment(stored: Equipment, options: Namespace) -> Equipment:
    preset = replace(_PRESETS.get(options.equipment, stored), gantry_s=stored.gantry_s)
    given = {figure.field: getattr(options, figure.field) for figure in _FIGURES}
    return replace(preset, **{field: v for field, v in given.items() if v is not None})


def _with_fleet(problem: Problem, options: Namespace) -> Problem:
    fleet = replace(problem.fleet, operation=options.operation or problem.fleet.operation)
    if options.own_carriers:
        use_own_carriers(problem)  # refuses once a pool has done work
    if options.machines or options.own_carriers:
        fleet = fleet.resized(options.machines or 0)
    if options.operation == "direct" and problem.layout.quay is None:
        raise InputError("--operation direct needs --quay X,Y,DX,DY, to say where the ship lies")
    names = [machine.name for machine in replace(problem, fleet=fleet).machines]
    for name in options.machine_out:
        if name not in names:
            raise InputError(f"--machine-out: there is no {name}, only {', '.join(names)}")
    return replace(problem, fleet=replace(fleet, out=fleet.out.union(options.machine_out)))


def _pool_size(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= MAX_MACHINES):
        raise ArgumentTypeError(f"'{text}' is not a whole number from 1 to {MAX_MACHINES}")
    return int(text)


def _quay(text: str) -> Quay:
    try:
        return Quay(*map(float, text.split(",")))
    except InputError as error:
        raise ArgumentTypeError(str(error)) from error
    except (TypeError, ValueError) as error:
        raise ArgumentTypeError(f"'{text}' is not four numbers, such as 0,470,0,3.5") from error
