"""A railway's own words, as tables that a spreadsheet saves. docs/files.md gives the format."""
