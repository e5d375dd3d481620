"""What every other folder speaks of: problems, solutions, errors and time."""
