"""Options that choose the engine and say when it stops."""

from argparse import ArgumentParser, Namespace
from dataclasses import replace
from typing import Any

from scload_core.model import ENGINES, OBJECTIVES
from scload_core.project import Project

_STOP_RULES = ("seconds", "generations")
_SETTINGS = ("engine", "objective", *_STOP_RULES, "seed", "population", "crossover", "mutation")


def add_options(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("search").add_argument
    add("--engine", choices=ENGINES, help="default: hybrid")
    objective = (
        "travel: metres alone; balanced: also finish time, set-ups, rehandles and weight order; "
        "default: balanced with containers and cells, a pool or direct, else travel"
    )
    add("--objective", choices=OBJECTIVES, help=objective)
    add("--seconds", type=float, metavar="S", help="stop after so many seconds of search")
    add("--generations", type=int, metavar="N", help="stop after so many generations")
    add("--seed", type=int, metavar="N", help="with --generations, makes the plan repeatable")
    add("--population", type=int, metavar="N", help="of the paper engine; default: 400")
    add("--crossover", type=float, metavar="RATE", help="of the paper engine; default: 0.7")
    add("--mutation", type=float, metavar="RATE", help="of the paper engine; default: 0.1")


def given_settings(options: Namespace) -> dict[str, Any]:
    """Any of them asks for a new search, even where the project has a plan."""
    return {name: value for name in _SETTINGS if (value := getattr(options, name)) is not None}


def change_project(project: Project, options: Namespace) -> Project:
    given = given_settings(options)
    # A stored stop rule must not cut short the search that is asked for now.
    if given.keys() & {"engine", *_STOP_RULES}:
        given = dict.fromkeys(_STOP_RULES) | given
    return replace(project, settings=replace(project.settings, **given))
