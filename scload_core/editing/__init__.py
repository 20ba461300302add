"""The planner's changes to a project, as pure functions."""
