"""Thin wrappers of the two outside solvers. Each imports its solver on first use."""
