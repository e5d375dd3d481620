"""What a benchmark reports, and how it takes times."""

import time
from typing import NamedTuple


class Line(NamedTuple):
    work: str
    measured: str
    target: str
    margin: float
    """How many times better than the target. Below 1 is a miss."""


def timed(work, repeats=1):
    """The best time of several runs, and the last result."""
    best = float("inf")
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        best = min(best, time.perf_counter() - start)
    return best, result


def detail(*parts):
    print("   ", *parts, flush=True)
