"""The real train: its kinds, its motion, and its antenna and odometer."""
