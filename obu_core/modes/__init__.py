"""The transitions between modes (4.6) and levels (5.10), and what they delete (4.9, 4.10)."""
