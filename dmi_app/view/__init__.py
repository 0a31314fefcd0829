"""The line as the driver sees it."""
