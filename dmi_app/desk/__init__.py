"""The application window: the cab, and the trainer's desk around it."""
