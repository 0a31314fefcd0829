"""The soft key technology: labels in areas F and H, and hard keys round the screen."""
