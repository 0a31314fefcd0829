"""The phone at the driver's station, and the papers on the desk."""
