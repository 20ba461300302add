"""The yard machines: which are in service, and how many the ship needs."""

from scload_gui.views.fleet.service_dialog import ServiceDialog

__all__ = ["ServiceDialog"]
