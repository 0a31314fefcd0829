"""The juridical records of a run, as a table and as CSV."""
