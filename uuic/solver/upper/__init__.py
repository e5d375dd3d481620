"""Upper bounds: codes from cycles, cliques and small regions."""
