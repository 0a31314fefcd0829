"""The `etcs-dmi` command: one module for each subcommand."""
