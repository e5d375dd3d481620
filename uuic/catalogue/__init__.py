"""Ready-made problems: the examples and the seeded families."""
