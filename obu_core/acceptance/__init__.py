"""Which received information is used, held back or rejected (4.8)."""
