"""The yard machines: which are in service, and how many the ship needs."""

from scload_gui.views.fleet.service_dialog import ServiceDialog
from scload_gui.views.fleet.size_dialog import SizeDialog

__all__ = ["ServiceDialog", "SizeDialog"]
