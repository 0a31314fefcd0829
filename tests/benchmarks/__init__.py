"""The benchmarks behind docs/performance.md: `python3 launch.py benchmark [NAME...] [--against COMMIT]`."""
