"""Fields, spans and graph searches."""
