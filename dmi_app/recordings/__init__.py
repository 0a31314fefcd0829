"""Runs on disk: written as they go, opened in either format, shown and replayed."""
