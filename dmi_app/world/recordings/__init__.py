"""The two formats of a recording. `dmi_app.world.recording` opens either."""
