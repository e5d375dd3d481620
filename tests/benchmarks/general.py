"""Groupcast problems, and other fields."""

from math import comb

import uuic
from tests import oracle
from tests.benchmarks.measuring import Line, peak_gigabytes, solved

_SINGLE_UNIPRIOR = """import sys, time, uuic
from tests.benchmarks.families import single_uniprior
problem, start = single_uniprior(20_000, 45_000, int(sys.argv[1])), time.perf_counter()
print(uuic.solve(problem).minrank, time.perf_counter() - start)"""


def known_fields(_):
    slowest = 0
    for case in oracle.GENERAL.values():
        for field, minrank in case["minrank"].items():
            seconds, solution = solved(oracle.from_demands(case["demands"]), field=int(field))
            assert solution.minrank == minrank
            slowest = max(slowest, seconds)
    yield Line("the known groupcast and field cases", f"all exact, the slowest in {slowest:.2f} s", "2 s", 2 / slowest)


def partitions(total, most):
    """How many users may share each file."""
    if not total:
        yield []
    for first in range(min(total, most), 0, -1):
        yield from ([first, *rest] for rest in partitions(total - first, first))


def caching(_):
    times = []
    for users in range(2, 8):
        for shares in partitions(users, users):
            requests = "".join(chr(65 + file) * count for file, count in enumerate(shares))
            for t in range(users + 1):
                seconds, solution = solved(uuic.generate("caching", users, t=t, requests=requests), 10, minimal=False)
                assert solution.minrank == comb(users, t + 1) - comb(users - len(shares), t + 1)
                times.append(seconds)
    measured = f"all {len(times)} exact, the slowest in {max(times):.2f} s"
    yield Line("coded caching with up to 7 users", measured, "10 s", 10 / max(times))


def single_uniprior(options):
    gigabytes, (minrank, seconds) = peak_gigabytes(_SINGLE_UNIPRIOR, options.seed)
    assert minrank == "19999"
    measured = f"exact in {float(seconds):.1f} s and {gigabytes:.2f} GB"
    margin = min(5 / float(seconds), 0.5 / gigabytes)
    yield Line("single uniprior, 20,000 receivers and 45,000 demands", measured, "5 s, 0.5 GB", margin)
