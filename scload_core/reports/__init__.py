"""Tables and findings about a plan, for people to read."""
