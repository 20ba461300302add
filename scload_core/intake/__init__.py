"""From the files that a terminal has to a project that can be planned."""

from scload_core.editing import MAX_CRANES
from scload_core.intake.groups import Unmatched, groups_meant, map_groups, unmatched_groups
from scload_core.intake.merge import Intake, apply
from scload_core.intake.proposal import proposed_finishes, usual_cranes
from scload_core.intake.selection import is_selection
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
    "forget_terminal",
    "groups_meant",
    "has_terminal",
    "is_selection",
    "layout_csv",
    "map_groups",
    "proposed_finishes",
    "remember_terminal",
    "remembered_terminal",
    "unmatched_groups",
    "usual_cranes",
    "with_terminal_fleet",
]
