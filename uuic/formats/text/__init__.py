"""Receivers as people type them: sentences, sets and pairs."""
