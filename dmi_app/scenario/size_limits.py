"""How large a scenario may be. Each limit is far above what the bundled ones need."""

CALL_DEPTH = 20
STEPS = 5000  # with every call expanded, skipped steps included
VALUES = 200_000  # with every parameter filled in
TEXT_LENGTH = 10_000
VARIANTS = 8
SIMULATED_S = 3 * 3600
FARTHEST_M = 2_000_000
FASTEST_MPS = 600 / 3.6
