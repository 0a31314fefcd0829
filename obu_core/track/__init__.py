"""What the trackside has told the on-board, and what follows from it as the train moves."""
