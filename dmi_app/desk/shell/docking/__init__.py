"""The panels around the station: which there are, and where each layout puts them."""
