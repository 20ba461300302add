"""From the files that a terminal has to a project that can be planned."""

from scload_core.editing import MAX_CRANES
from scload_core.intake.groups import Unmatched, groups_meant, map_groups, unmatched_groups
from scload_core.intake.kept import is_arrival, is_selection
from scload_core.intake.merge import Intake, apply, require_content
from scload_core.intake.proposal import usual_cranes
from scload_core.intake.report import folded
from scload_core.intake.ship import arrival_port
from scload_core.intake.ship_work import finishes_with
from scload_core.intake.standing import standing_notes
from scload_core.intake.terminal import (
    forget_terminal,
    has_terminal,
    layout_csv,
    remember_terminal,
    remembered_terminal,
    with_terminal_fleet,
)

__all__ = [
    "MAX_CRANES",
    "Intake",
    "Unmatched",
    "apply",
    "arrival_port",
    "finishes_with",
    "folded",
    "forget_terminal",
    "groups_meant",
    "has_terminal",
    "is_arrival",
    "is_selection",
    "layout_csv",
    "map_groups",
    "remember_terminal",
    "remembered_terminal",
    "require_content",
    "standing_notes",
    "unmatched_groups",
    "usual_cranes",
    "with_terminal_fleet",
]
