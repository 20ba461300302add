"""The yard editor's changes."""
