"""The page of the station that says what to do."""
