"""The automatic driver: one part works the lever, the other answers the DMI."""
