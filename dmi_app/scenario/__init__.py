"""Scenarios: files of steps that drive a train and judge what the on-board does."""
