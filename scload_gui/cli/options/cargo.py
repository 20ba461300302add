"""Options about which container may fill which cell."""

from argparse import SUPPRESS, ArgumentParser, ArgumentTypeError, Namespace
from dataclasses import fields, replace

from scload_core.editing import enforce_cargo_rules, place_undecided, set_stack_limits
from scload_core.model import MATCHES, StackLimits
from scload_core.project import Project
from scload_gui.cli.options.reading import warn

_RULES = ("weight_tolerance_kg", "deck_tolerance_kg", "hold_tolerance_kg", "must_match")
_LIMITS = tuple(field.name for field in fields(StackLimits))
_MATCHES = {name.replace("_", "-"): name for name in MATCHES}


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("cargo", argument_default=SUPPRESS).add_argument
    text = "how far from its cell's planned weight a container may be, or none; default: 2500"
    add("--weight-tolerance", dest=_RULES[0], type=_kg_or_none, metavar="KG", help=text)
    for place in ("deck", "hold"):
        text = f"{place}: heavier than the one beneath by more is an inversion; default: 2000"
        add(f"--{place}-tolerance", dest=f"{place}_tolerance_kg", type=_kg, metavar="KG", help=text)
    text = "seconds that one inversion costs; default: 30"
    add("--inversion-cost", type=float, metavar="S", help=text)
    for limit in _LIMITS:
        place, feet, _ = limit.split("_")
        text = f"the most that a {feet}-foot {place} stack may weigh; default: none"
        add(f"--{place}-limit-{feet}", dest=limit, type=_kg_or_none, metavar="KG", help=text)
    text = f"what else must be as the cell asks: {', '.join(_MATCHES)} or none; default: height"
    add("--must-match", type=_matches, metavar="A,B", help=text)
    text = "hold a project from scload 1.0 to the cargo rules, as a tolerance or a limit does"
    add("--cargo-rules", action="store_true", help=text)


def change_project(project: Project, options: Namespace) -> Project:
    given = vars(options)
    rules = {name: given[name] for name in _RULES if name in given}
    limits = {name: given[name] for name in _LIMITS if name in given}
    if rules or limits or "cargo_rules" in given:
        project = enforce_cargo_rules(project)
    problem = project.problem
    if rules or limits:
        problem = replace(problem, cargo_rules=replace(problem.cargo_rules, **rules))
        problem = set_stack_limits(problem, replace(problem.vessel.stack_limits, **limits))
    if "inversion_cost" in given:
        problem = replace(problem, inversion_s=options.inversion_cost)
    return replace(project, problem=problem)


def before_search(project: Project) -> Project:
    """There is nobody to ask about special cargo of which the cells say nothing."""
    problem, warnings = place_undecided(project.problem)
    warn(*warnings)
    return replace(project, problem=problem)


def _kg(text: str) -> int:
    if not (text.isascii() and text.isdigit()):
        raise ArgumentTypeError(f"'{text}' is not a whole number of kilograms, such as 2500")
    return int(text)


def _kg_or_none(text: str) -> int | None:
    return None if text.lower() == "none" else _kg(text)


def _matches(text: str) -> frozenset[str]:
    names = {name.strip().lower().replace("_", "-") for name in text.split(",")} - {"none"}
    if unknown := names - _MATCHES.keys():
        raise ArgumentTypeError(f"'{min(unknown)}' is not one of {', '.join(_MATCHES)}, none")
    return frozenset(_MATCHES[name] for name in names)
