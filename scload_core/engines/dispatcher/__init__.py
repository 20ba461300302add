"""A plain dispatcher: the yardstick and first plan for a pool, and a quick way to size a fleet."""
