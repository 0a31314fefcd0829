"""The class records: every attempt at a lesson, kept on this computer. docs/records.md describes them."""
