"""Chooses what to load, and shows a scenario's steps or a free drive's train."""
