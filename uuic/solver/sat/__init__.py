"""The exact search: a code of a given length, or its refutation."""
