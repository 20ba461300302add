"""The frame around the views: menus, notices, the empty window and dropped files."""
