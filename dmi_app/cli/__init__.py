"""The `etcs-dmi` command: its entry point, and what the subcommands share."""
