"""Exact rules that shrink or split a problem."""
