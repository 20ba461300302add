"""The release number, kept in one place."""

__version__ = "1.1.0"
