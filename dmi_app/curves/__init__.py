"""Braking curves for cases in a file, from the code that supervises the train."""
