"""Graph files. Each reader gives a `meaning.Graph`."""
