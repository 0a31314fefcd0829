"""What the driver is shown, and what a press or an entry sets off."""
