"""Runs every bundled scenario in the background, and shows the verdicts as a matrix."""
