"""The package fills this table, so that a model can give its own HTML or words without knowing the views."""

from collections.abc import Callable

renderers: dict[str, Callable[[object], str]] = {}
