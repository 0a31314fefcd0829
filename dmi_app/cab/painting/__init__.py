"""What every window is made of: the grid, colours, fonts, words, and a picture as values."""
