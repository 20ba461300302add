"""Mend a plan with as few changes as can be. Nothing here is compiled."""

from scload_core.engines.repair.counterparts import counterparts
from scload_core.engines.repair.mend import repair_plan

__all__ = ["counterparts", "repair_plan"]
