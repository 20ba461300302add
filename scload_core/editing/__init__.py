"""The planner's edits of the layout and the yard, as pure functions that raise InputError."""
