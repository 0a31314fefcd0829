"""Why the on-board acts as it does, and what it has stored."""
