"""The signaller: calls, European Instructions, and what the automatic one answers."""
