"""The cabs of both baselines side by side."""
