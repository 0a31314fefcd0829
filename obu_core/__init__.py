"""The ETCS on-board."""
