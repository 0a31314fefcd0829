"""USB levers and game pads. Nothing here is imported until one is set up."""
