"""The ETCS on-board: pure, deterministic, and driven by `Onboard.step`."""
