"""Scenario files, their start conditions, and the runner that plays and judges them."""
