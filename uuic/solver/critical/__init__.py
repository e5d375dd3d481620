"""Which side-information an optimal code needs."""
