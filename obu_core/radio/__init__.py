"""Talking to RBCs and radio infill units."""
