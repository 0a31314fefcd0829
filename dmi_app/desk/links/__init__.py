"""Joins the run to what shows it: the cab, the view and the horn."""
