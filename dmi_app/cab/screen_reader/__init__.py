"""What the cab gives to a screen reader."""
