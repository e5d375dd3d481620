"""Linear and integer programs, which guide both bounds."""
