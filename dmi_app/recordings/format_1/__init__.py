"""Format 1, which holds only inputs and juridical records. It is read, and no longer written."""
