"""From a script to a verdict for each step."""
