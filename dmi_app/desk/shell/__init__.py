"""The main window with its docks, menus and toolbar."""
