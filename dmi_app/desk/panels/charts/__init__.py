"""Charts of a run. Only `speed` imports pyqtgraph, which is slow to load."""
