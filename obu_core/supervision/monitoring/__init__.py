"""The types of monitoring, the commands and what the driver is shown, cycle by cycle (3.13.10)."""
