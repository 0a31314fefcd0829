"""Modes, levels, and what depends on them (4.5 to 4.11, 5.10)."""
