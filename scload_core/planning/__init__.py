"""What `solve` does: the stages of a run, and the bound beside them."""
