"""Teaching: step-by-step traces, and exercises."""
