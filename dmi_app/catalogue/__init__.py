"""Scenarios and lessons alike: finds, loads and exports them, and plays many at once."""
