"""Speed and distance monitoring (3.13), and brake commands (3.14)."""
