"""The ground floor: what every part may know, and what any part may ask for."""
