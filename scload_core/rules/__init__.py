"""The rules that a problem and a plan must obey, and the faults that break them."""
