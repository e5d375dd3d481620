import os
import random
import subprocess
import sys

import networkx
import pytest

import uuic
from tests import oracle
from uuic.engines.sat import Formula, Outcome
from uuic.model.clock import Clock
from uuic.solver.reductions.kernel import Kernel
from uuic.solver.reductions.parts import Reduction, settle_loops, settle_opposites, split
from uuic.solver.sat import encodings
from uuic.solver.sat.search import chosen_rows, null_vectors, unbundled
from uuic.solver.state.bundling import Bundling
from uuic.solver.state.network import Packing, saving_of

HARD = uuic.generate("tournament", 30, seed=1)


@pytest.mark.parametrize("name", oracle.CASES)
def test_known_cases_are_exact_and_verified(name):
    case, problem = oracle.CASES[name], oracle.known(name)
    solution = uuic.solve(problem)
    assert solution.minrank == case["minrank"]
    assert len(solution.acyclic) <= case["acyclic_bound"]
    assert uuic.verify(problem, solution).searched == case["minrank"] - len(solution.acyclic)
    matrix = solution.fitting_matrix()
    assert matrix.fits(problem)
    assert matrix.rank() == case["minrank"]


def test_solver_agrees_with_brute_force():
    for seed in range(600):
        problem = oracle.random_problem(seed)
        solution = uuic.solve(problem)
        assert solution.minrank == oracle.minrank(problem), seed
        assert uuic.verify(problem, solution).upper == solution.minrank


def test_renaming_reordering_and_reversing_keep_the_answer():
    draw = random.Random(0)
    for name, case in oracle.CASES.items():
        if len(case["arcs"]) <= 30:
            names = draw.sample(range(100), 40)
            arcs = [(names[b], names[a]) for a, b in draw.sample(case["arcs"], len(case["arcs"]))]
            assert uuic.solve(oracle.from_arcs(arcs)).minrank == case["minrank"], name


def saving(graph):
    return len(graph) - oracle.graph_minrank(graph)


@pytest.mark.parametrize("rule", [settle_loops, settle_opposites])
def test_settling_keeps_the_optimum(rule):
    applied = 0
    for seed in range(300):
        network = Bundling(oracle.random_problem(seed)).network
        packing, spare = Packing(), list(network.sizes)
        rule(network, packing, spare)
        applied += bool(packing)
        assert saving(unbundled(network)[0]) == saving_of(packing) + saving(unbundled(network.resized(spare))[0]), seed
    assert applied > 20


def test_components_and_blocks_add():
    for seed in range(300):
        network = Reduction(Bundling(oracle.random_problem(seed)).network)._rest
        assert saving(unbundled(network)[0]) == sum(saving(unbundled(part.network)[0]) for part in split(network)), seed


def test_two_butterflies_at_a_cut_vertex_are_two_parts():
    arcs = oracle.CASES["butterfly"]["arcs"]
    problem = oracle.from_arcs([*arcs, *((a + 5, b + 5) for a, b in arcs)])
    assert len(Reduction(Bundling(problem).network).parts) == 2
    assert uuic.solve(problem).minrank == 14


@pytest.mark.parametrize("encoding", [encodings.by_null_space, encodings.by_row_space])
def test_kernel_and_encodings_decide_and_lift(encoding):
    for seed in range(200):
        graph = unbundled(Bundling(oracle.random_problem(seed)).network)[0]
        best, kernel = saving(graph), Kernel(graph, Clock())
        left = best - len(kernel.loops)
        assert saving(kernel.graph) == left, seed
        feedback = next(list(s) for s in oracle.subsets(sorted(kernel.graph)) if is_acyclic(kernel.graph, s))
        assert is_acyclic(graph, kernel.lift_feedback(feedback)), seed
        feedback += sorted(kernel.graph.keys() - set(feedback))[:1]  # one to spare, so that echelon form is needed
        for goal in range(left, min(left + 1, len(feedback)) + 1):
            with Formula() as formula:
                choices = encoding(formula, kernel.graph, feedback, goal, Clock())
                assert formula.solve(Clock(), 10**6) is (Outcome.SATISFIED if goal == left else Outcome.REFUTED), seed
                if goal == left:
                    vectors = kernel.lift_vectors(null_vectors(chosen_rows(formula, choices)))
                    assert len(span(vectors.values())) == 2**best, seed
                    assert all(vectors[m] in span(vectors[held] for held in graph[m]) for m in graph), seed


def test_ordering_parallel_messages_loses_no_code(monkeypatch):
    draw = random.Random(0)
    bases = [oracle.CASES[name]["arcs"] for name in ("butterfly", "cubic-15-29", "quartic-16-6", "quintic-20-15")]
    problems = [
        oracle.from_arcs([arc for arc in arcs for _ in range(draw.choice([1, 1, 2, 3]))]) for arcs in bases * 40
    ]
    twins, groups = encodings._twins, []
    monkeypatch.setattr(encodings, "_twins", lambda *graph: groups.extend(twins(*graph)) or twins(*graph))
    ordered = [uuic.solve(problem).minrank for problem in problems]
    assert len(groups) > 50
    monkeypatch.setattr(encodings, "_twins", lambda *_: [])
    assert ordered == [uuic.solve(problem).minrank for problem in problems]


def span(vectors):
    found = {0}
    for vector in vectors:
        found |= {other ^ vector for other in found}
    return found


def is_acyclic(graph, removed):
    rest = {v: [h for h in graph[v] if h not in removed] for v in graph if v not in removed}
    return not any(v in oracle.reachable(rest, v) for v in rest)


@pytest.mark.parametrize(
    ("graph", "minrank"),
    [
        (networkx.cycle_graph(5), 3),
        (networkx.petersen_graph(), 5),
        (networkx.paley_graph(13), 5),
        (networkx.complete_graph(30), 1),
    ],
)
def test_side_information_graphs(graph, minrank):
    problem = uuic.from_networkx(graph, "side-information")
    solution = uuic.solve(problem)
    assert (problem.kind, solution.minrank, uuic.verify(problem, solution).upper) == ("unicast", minrank, minrank)


def test_coded_pieces_are_packed_many_times():
    problem = oracle.from_arcs(oracle.CASES["butterfly"]["arcs"] * 300)
    assert uuic.verify(problem, uuic.solve(problem)) == uuic.Verification(2100, 2100, 0)


@pytest.mark.parametrize("limit", [0, 0.3])
def test_out_of_time_gives_bounds_and_a_working_code(limit):
    solution = uuic.solve(HARD, limit)
    assert solution.lower < solution.upper == uuic.verify(HARD, solution).upper
    with pytest.raises(uuic.NotExactError, match=f"at least {solution.lower}"):
        _ = solution.minrank


def test_progress_only_tightens():
    reports = []
    uuic.solve(oracle.known("quintic-20-7"), on_progress=reports.append)
    assert [r.lower for r in reports] == sorted(r.lower for r in reports)
    assert [r.upper for r in reports] == sorted((r.upper for r in reports), reverse=True)
    assert reports[0].lower < reports[-1].lower == reports[-1].upper


@pytest.mark.parametrize("stage", ["cycles and orders", "linear program", "SAT search", "critical set"])
def test_ctrl_c_leaves_a_valid_solution(stage):
    def interrupt(progress):
        if progress.stage == stage:
            raise KeyboardInterrupt

    problem = oracle.known("butterfly")
    with pytest.raises(uuic.Interrupted) as caught:
        uuic.solve(problem, on_progress=interrupt)
    assert uuic.verify(problem, caught.value.solution).upper >= 7


def run_python(code, hash_seed="0"):
    environment = os.environ | {"PYTHONHASHSEED": hash_seed}
    return subprocess.run(
        [sys.executable, "-c", code], env=environment, capture_output=True, text=True, check=True
    ).stdout


def test_engines_load_only_for_a_gap():
    code = (
        "import sys, uuic; uuic.solve(uuic.example('{}')); print(sorted({{'highspy', 'pysolvers'}} & set(sys.modules)))"
    )
    assert run_python(code.format("example-5")) == "[]\n"
    assert "pysolvers" in run_python(code.format("butterfly"))


def test_answers_do_not_depend_on_hashing():
    code = (
        "import uuic\nfor p in uuic.example('pentagon'), uuic.generate('tournament', 12, seed=3):\n"
        " print(uuic.criticality(p).to_dict(), uuic.draw(uuic.solve(p)).svg().encode())"
    )
    assert run_python(code, "1") == run_python(code, "2")
