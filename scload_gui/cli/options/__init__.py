"""The options of `scload plan`, one module for each subject.

Scripts rely on them: add options, but change none. To add a subject, write a module with
`add_options`, and `change_project` if it needs one, and list them in `cli/plan.py`.
"""
