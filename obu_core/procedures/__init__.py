"""The procedures of chapter 5, and what else spans track, radio and supervision."""
