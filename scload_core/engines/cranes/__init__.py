"""The quay crane scheduling problem: which crane works where, and when.

The search is plain Python, because it runs while files are read and must not wait for a compiler.
It does a fixed amount of work, so the same input always gives the same plan.
"""
