"""Nested data: JSON, and the literals of programming languages."""
