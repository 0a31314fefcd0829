"""What the train meets: the track, its balises and loops, the radio network and the RBCs."""
