"""What a driver sees along a track: as files give it, and as it follows from the plan of a line."""
