"""From the files that a terminal has to a project that can be planned."""

from scload_core.intake.groups import Unmatched, map_groups, unmatched_groups
from scload_core.intake.merge import Intake, apply

__all__ = ["Intake", "Unmatched", "apply", "map_groups", "unmatched_groups"]
