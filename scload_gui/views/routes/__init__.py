"""The routes on the yard, and their playback."""

from scload_gui.views.routes.route_view import RouteView

__all__ = ["RouteView"]
