"""Questions that build on the solver: criticality, storage, comparison and real data."""
