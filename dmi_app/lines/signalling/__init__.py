"""What a planned line tells a train as it runs: signals, authorities and its RBCs."""
