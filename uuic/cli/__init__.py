"""The `uuic` command."""
