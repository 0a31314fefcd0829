"""Lines to drive on: their files, and the trackside that is built from them."""
