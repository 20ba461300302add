"""Eligibility as a matching of open moves to containers, without numba: it runs on each edit."""
