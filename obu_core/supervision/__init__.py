"""Speed and distance monitoring (3.13), and protection against unwanted movement (3.14)."""
