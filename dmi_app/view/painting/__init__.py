"""How anything in the view gets its place, its colour and its pixels."""
