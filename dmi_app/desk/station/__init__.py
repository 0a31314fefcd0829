"""The driver's station: the view above, and below it the present task, the DMI and the controls."""
