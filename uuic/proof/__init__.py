"""All that a sceptic must trust. Nothing here comes from the solver or the engines."""
