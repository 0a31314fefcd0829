"""What Choose offers, and how words find it."""
