"""From a run that was driven to a scenario file."""
