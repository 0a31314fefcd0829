"""The DMI: paints a display value, and turns touches into driver inputs."""
