"""What the `scload` command can do: plan, inspect, and open the window."""
