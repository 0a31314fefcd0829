"""Lines given as the telegrams and radio messages of a real run."""
