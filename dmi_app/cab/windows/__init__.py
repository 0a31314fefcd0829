"""The DMI's windows, and the areas of the default window."""
