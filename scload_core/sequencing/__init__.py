"""Which container fills which cell, and changes to a plan under way."""
