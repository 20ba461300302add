"""Plans that keep the cargo rules, and those rules as arrays for the compiled searches."""

from scload_core.engines.matching.assign import assign_containers, nearest_eligible
from scload_core.engines.matching.limits import CargoLimits, cargo_classes, cargo_limits

__all__ = ["CargoLimits", "assign_containers", "cargo_classes", "cargo_limits", "nearest_eligible"]
