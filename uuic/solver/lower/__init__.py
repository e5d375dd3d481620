"""Lower bounds without an engine: orders and acyclic sets."""
