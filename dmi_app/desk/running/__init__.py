"""The run behind the window: what is loaded, its clock, its past and its recording."""
