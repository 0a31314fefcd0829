"""The trainee's panel for lessons."""
