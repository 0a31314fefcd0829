"""The signaller's place, for a trainer."""
