"""Format 2, which holds all that was shown."""
