"""Running a search from the window: its course, its progress and its settings."""
