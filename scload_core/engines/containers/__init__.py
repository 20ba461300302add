"""The choice of a container for each move."""
