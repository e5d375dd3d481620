"""Other questions that the solver's parts can answer."""
