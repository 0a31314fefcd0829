"""Finds what in a planned line would keep a train from its end."""
