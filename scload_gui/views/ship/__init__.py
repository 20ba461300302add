"""The Ship tab: what the plan loads into each ship bay."""

from scload_gui.views.ship.view import ShipView

__all__ = ["ShipView"]
