"""Time limits."""

import math
import time

from uuic.model.errors import InputError


class OutOfTime(Exception):
    """Unwinds a search. Whoever started the search catches it and reports the best so far."""


class Clock:
    """Counts from its creation. Work is budgeted in steps, so the clock only ever ends a search."""

    def __init__(self, limit: float | None = None) -> None:
        if limit is not None and not (isinstance(limit, int | float) and limit >= 0):
            raise InputError(f"the time limit must be a number of seconds, 0 or more, not {limit!r}")
        self._start = time.monotonic()
        self._limit: float = math.inf if limit is None else limit

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self._start

    @property
    def remaining(self) -> float:
        return max(0.0, self._limit - self.elapsed)

    def check(self) -> None:
        if time.monotonic() - self._start >= self._limit:
            raise OutOfTime

    def reserve(self, seconds: float) -> None:
        """Run out this much sooner, for work that follows and cannot be cut short."""
        self._limit -= seconds

    def share(self, fraction: float) -> "Clock":
        """A clock for one job among several, so that a hard job cannot starve the others."""
        return Clock(self.remaining * fraction)
