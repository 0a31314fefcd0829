"""Everything around the on-board: train, track, radio, RBCs and an automatic driver."""
