"""Load sequencing and carrier routing for container terminals.

The names in `__all__` are the public interface, and keep working in every later release.
Everything else is internal. See docs/api.md.
"""

from scload_core.errors import InputError, InvalidPlanError
from scload_core.evaluation import Evaluation, evaluate
from scload_core.formats.project_file import open_project, save_project
from scload_core.model import (
    Block,
    Cell,
    CellLoad,
    Container,
    Crane,
    Equipment,
    Layout,
    Move,
    PinnedContainer,
    PinnedStop,
    Plan,
    Problem,
    Restrictions,
    Route,
    Schedule,
    Settings,
    Step,
    Stock,
    Stop,
    Yard,
    YardBay,
)
from scload_core.problem_files import read_problem
from scload_core.project import Project
from scload_core.result import Result
from scload_core.rules.feasibility import check
from scload_core.search.budget import Generation
from scload_core.solve import solve
from scload_core.version import __version__

__all__ = [
    "Block",
    "Cell",
    "CellLoad",
    "Container",
    "Crane",
    "Equipment",
    "Evaluation",
    "Generation",
    "InputError",
    "InvalidPlanError",
    "Layout",
    "Move",
    "PinnedContainer",
    "PinnedStop",
    "Plan",
    "Problem",
    "Project",
    "Restrictions",
    "Result",
    "Route",
    "Schedule",
    "Settings",
    "Step",
    "Stock",
    "Stop",
    "Yard",
    "YardBay",
    "__version__",
    "check",
    "evaluate",
    "open_project",
    "read_problem",
    "save_project",
    "solve",
]
