"""Simulated annealing over the choice of container for each move."""
