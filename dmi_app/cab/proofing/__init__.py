"""Finds the texts that do not fit their places on the cab."""
