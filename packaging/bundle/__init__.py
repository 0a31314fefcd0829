"""Builds the desktop bundle, which needs no Python."""
