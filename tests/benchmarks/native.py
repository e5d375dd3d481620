"""Benchmarks of the package."""

import csv
import json
import subprocess
import sys
import tempfile
import time
from collections import Counter
from functools import partial
from itertools import pairwise
from operator import itemgetter
from pathlib import Path
from statistics import geometric_mean, median

import uuic
from tests import oracle
from tests.benchmarks.baselines import factor_sat, igraph_feedback_arcs
from tests.benchmarks.measuring import Line, detail, timed
from uuic.engines.sat import Outcome

BASELINE_CAP = 20


def solved(problem, limit=60, repeats=1):
    seconds, solution = timed(lambda: uuic.solve(problem, limit), repeats)
    uuic.verify(problem, solution)
    return seconds, solution


def tables(_):
    problem = uuic.example("example-4")
    slow, run = timed(lambda: uuic.paper.table_method(problem, None, literal=True))
    fast, solution = solved(problem, repeats=20)
    assert (run.examined, run.best.total) == (864_000, solution.minrank)
    yield Line(
        "Example 4, against the literal table method",
        f"{slow / fast:,.0f}× faster ({fast * 1000:.2f} ms, {slow:.1f} s)",
        "1000×",
        slow / fast / 1000,
    )


def stage_seconds(problem):
    """Where one solve spends its time. A report marks the start of a stage."""
    marks = [("reduce", time.perf_counter())]
    uuic.solve(problem, on_progress=lambda progress: marks.append((progress.stage, time.perf_counter())))
    marks.append(("", time.perf_counter()))
    spent = Counter()
    for (stage, start), (_, end) in pairwise(marks):
        spent["lift" if stage == "done" else stage] += end - start
    return spent


def _against_sat(tier, repeats):
    times, ratios, capped, profile = [], [], 0, Counter()
    for name, case in oracle.CASES.items():
        if case["tier"] == tier and len(case["arcs"]) >= 28:
            ours, solution = solved(oracle.known(name), repeats=repeats)
            theirs, verdict = min(
                (factor_sat(oracle.known(name), BASELINE_CAP) for _ in range(repeats)), key=itemgetter(0)
            )
            assert solution.minrank == case["minrank"]
            assert verdict is not (Outcome.REFUTED if case["minrank"] == case["acyclic_bound"] else Outcome.SATISFIED)
            detail(
                f"{name:24} {ours:7.3f} s, plain SAT {theirs:7.3f} s, critical set minimal: {solution.critical_minimal}"
            )
            times.append(ours)
            ratios.append(theirs / ours)
            capped += verdict is Outcome.UNKNOWN
            profile += stage_seconds(oracle.known(name))
    detail(", ".join(f"{stage} {seconds / profile.total():.0%}" for stage, seconds in profile.items()))
    remark = f"; plain SAT stopped at {BASELINE_CAP} s on {capped}" * bool(capped)
    return times, geometric_mean(ratios), remark


def gap(_):
    times, ratio, remark = _against_sat("gap", 3)
    yield Line(
        f"{len(times)} gap cases, against plain SAT",
        f"{ratio:.1f}× faster (median {median(times) * 1000:.0f} ms{remark})",
        "10×",
        ratio / 10,
    )


def hard(_):
    times, ratio, remark = _against_sat("hard", 1)
    yield Line(
        f"{len(times)} hard cases",
        f"all exact, the slowest in {max(times):.1f} s; {ratio:.1f}× faster than plain SAT{remark}",
        "4 s each",
        4 / max(times),
    )


def tournaments(options):
    shares, slowest = {}, 0
    for receivers in (10, 12, 14, 16, 18, 20):
        runs = [solved(uuic.generate("tournament", receivers, seed=options.seed + i), 4) for i in range(20)]
        shares[receivers] = sum(solution.exact for _, solution in runs)
        slowest = max(slowest, *(seconds for seconds, _ in runs)) if receivers <= 14 else slowest
        detail(
            f"{receivers} receivers: {shares[receivers]} of 20, median {median(seconds for seconds, _ in runs):.2f} s"
        )
    measured = f"{', '.join(map(str, shares.values()))} of 20 closed at {', '.join(map(str, shares))} receivers"
    closed = min(shares[receivers] for receivers in (10, 12, 14)) / 20
    yield Line("fresh tournaments, 4 s each", measured, "all up to 14", closed if closed < 1 else max(1, 4 / slowest))


def graphs(options):
    if not options.graphs:
        detail("not run: it needs --graphs FOLDER")
        return
    short, long, finished = [], [], 0
    with open(options.graphs / "index.tsv", encoding="utf-8") as index:
        rows = [row for row in csv.DictReader(index, delimiter="\t") if not row["name"].startswith("tearing")]
    for row in rows:
        path, low, high = (
            options.graphs / f"{row['name']}.edges",
            int(row["minrank_at_least"]),
            int(row["minrank_at_most"]),
        )
        problem = uuic.load(path)
        seconds, quick = solved(problem, 8)
        patient = quick if quick.exact else solved(problem, 60)[1]
        theirs = igraph_feedback_arcs([tuple(line.split()) for line in path.read_text().splitlines()], 60)
        finished += theirs is not None
        detail(
            f"{row['name']:22} index {low}–{high}; {seconds:.1f} s: {quick.lower}–{quick.upper}; 60 s: "
            f"{patient.lower}–{patient.upper}; igraph (s, arcs): {theirs}"
        )
        short.append((quick.upper / quick.lower - 1, quick.exact or low < high))
        long.append((patient.lower >= low and patient.upper <= high, patient.upper - patient.lower < high - low))
    widest, exact = max(width for width, _ in short), all(exact for _, exact in short)
    measured = f"bounds within {widest:.1%}; {'exact' if exact else 'not exact'} where the index is"
    yield Line(
        f"{len(rows)} de Bruijn and Imase–Itoh graphs, 8 s",
        measured,
        "2%, and exact there",
        0.02 / max(widest, 0.001) if exact else 0.5,
    )
    tight, tighter = map(sum, zip(*long))
    measured = f"as tight as the index on {tight}, tighter on {tighter}; igraph finished {finished}"
    yield Line("the same, 60 s", measured, "as tight on all", tight / len(rows))


# A child's peak memory starts at its parent's size, so a small process stands in between.
_WATCHER = """import resource, subprocess, sys, time
start = time.perf_counter()
with open(sys.argv[1] + ".out", "w") as out:
    subprocess.run([sys.executable, "-m", "uuic", "solve", sys.argv[1], "--json"], stdout=out, check=True)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


def large(options):
    times = []
    with tempfile.TemporaryDirectory() as folder:
        for messages in (100_000, 1_000_000):
            path, problem = Path(folder, "problem.json"), uuic.generate("random", 8, messages, seed=options.seed)
            path.write_text(text := uuic.dumps(problem, "json"))
            parsing = min(timed(partial(json.loads, text))[0] for _ in range(5))
            runs = [subprocess.check_output([sys.executable, "-c", _WATCHER, path]).split() for _ in range(5)]
            seconds, gigabytes = (
                min(float(run[0]) for run in runs),
                int(runs[0][1]) * (1 if sys.platform == "darwin" else 1024) / 1e9,
            )
            checked = uuic.verify(problem, json.loads(Path(f"{path}.out").read_text()))
            assert checked.lower == checked.upper
            times.append(seconds)
            measured = f"exact; {seconds / parsing:.0f}× as long ({seconds:.2f} s, {parsing * 1000:.1f} ms)"
            yield Line(f"{messages:,} messages, against json.loads", measured, "at most 30×", 30 * parsing / seconds)
    yield Line(
        "ten times the messages", f"{times[1] / times[0]:.1f}× the time", "at most 13×", 13 * times[0] / times[1]
    )
    yield Line("memory for a million messages", f"{gigabytes:.2f} GB", "under 1.5 GB", 1.5 / gigabytes)


def butterflies(_):
    seconds, solution = solved(oracle.from_arcs(oracle.CASES["butterfly"]["arcs"] * 300), 20)
    yield Line(
        "the butterfly, 300 times over",
        f"minrank {solution.minrank} in {seconds * 1000:.0f} ms",
        "2100 in 20 s",
        20 / seconds,
    )


def verdicts(options):
    ratios = []
    for seed in range(options.seed, options.seed + 20):
        problem = uuic.generate("random", 10, 200, seed=seed)
        seconds, judged = timed(partial(uuic.criticality, problem), 3)
        assert "undecided" not in judged.verdicts.values()
        ratios.append(seconds / solved(problem, repeats=3)[0])
    yield Line(
        "all verdicts, against one solve",
        f"median {median(ratios):.1f}×, worst {max(ratios):.1f}×",
        "at most 20×",
        20 / max(ratios),
    )
