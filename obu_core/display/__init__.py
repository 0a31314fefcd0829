"""What the driver is shown and may press."""
