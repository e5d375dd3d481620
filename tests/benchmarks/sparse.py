"""Large sparse demand graphs."""

import uuic
from tests.benchmarks.baselines import greedy_cycles, igraph_feedback_arcs
from tests.benchmarks.measuring import Line, detail, peak_gigabytes, solved, timed


def circuits(options):
    if not options.circuits:
        detail("not run: it needs --circuits FOLDER")
        return
    path = options.circuits / "s38584.edges"
    problem = uuic.load(path)
    seconds, solution = solved(problem, 40)
    theirs, arcs = igraph_feedback_arcs([tuple(line.split()) for line in path.read_text().splitlines()], 120)
    cut, gap = len(problem.messages) - len(solution.acyclic), solution.upper - solution.lower
    measured = f"an order of {cut:,} and a gap of {gap} in {seconds:.1f} s; igraph {arcs:,} in {theirs:.1f} s"
    yield Line(
        "the circuit s38584", measured, "its order, gap 1, sooner", theirs / seconds * (cut == arcs and gap <= 1)
    )
    seconds, solution = solved(uuic.load(options.circuits / "dsip.edges"), 40)
    gap = solution.upper - solution.lower
    yield Line("the circuit dsip", f"a gap of {gap} in {seconds:.1f} s", "at most 11", 11 / max(gap, 1))


def random_arcs(options):
    problem = uuic.generate("random", 30_000, 90_000, seed=options.seed)
    arcs = [(problem.holders(m)[0].name, problem.wanter(m).name) for m in problem.messages]
    theirs, cycles = timed(lambda: greedy_cycles(arcs))
    reports = []
    _, solution = solved(problem, 10, on_progress=lambda r: reports.append(f"{r.seconds:.0f} s: {r.lower}–{r.upper}"))
    detail(*reports, sep="; ")
    saved = 90_000 - solution.upper
    measured = f"saves {saved:,} in 10 s; networkx's greedy {cycles:,} in {theirs:.1f} s"
    yield Line("30,000 receivers, 90,000 random messages", measured, "more", saved / cycles)
    code = "import sys, uuic; n = int(sys.argv[1]); uuic.solve(uuic.generate('random', n, 3 * n), n / 15_000)"
    small, large = (peak_gigabytes(code, receivers)[0] for receivers in (30_000, 300_000))
    measured = f"{large / small:.1f}× the memory ({small:.2f} GB, {large:.2f} GB)"
    yield Line("ten times that problem", measured, "at most 10×", 10 * small / large)


def ring(_):
    seconds, solution = solved(uuic.generate("ring", 300_000), 10)
    yield Line("a ring of 300,000 receivers", f"minrank {solution.minrank:,} in {seconds:.1f} s", "3 s", 3 / seconds)
