"""Jupyter asks an object for its own HTML. The package fills this table, so that the model need not know the views."""

from collections.abc import Callable

renderers: dict[str, Callable[[object], str]] = {}
