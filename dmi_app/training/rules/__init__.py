"""The operating rules: one table, and the watchers that see when a rule of it is broken."""
