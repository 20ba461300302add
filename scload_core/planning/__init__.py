"""What `solve` does. Start reading at run.py."""
