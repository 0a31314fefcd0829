"""The panels in the docks: a file or a folder for each, and what they are built on."""
