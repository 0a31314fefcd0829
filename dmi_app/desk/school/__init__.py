"""The class records in the window: who is driving, a trainee's progress, and the trainer's class table."""
