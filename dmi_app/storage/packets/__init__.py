"""ETCS packets, messages and variables as users' files write them."""
