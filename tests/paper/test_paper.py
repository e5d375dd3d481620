from dataclasses import replace
from itertools import combinations, islice

import pytest

import uuic
from tests import oracle
from uuic import paper


@pytest.mark.parametrize(
    ("name", "minrank", "by_tables", "beta", "free"),
    [
        ("example-1", 3, 3, 8, 8),
        ("example-2", 7, 7, 3888, 20),
        ("example-3", 6, 6, 13824, 34),
        ("example-4", 7, 7, 864000, 49),
        ("example-5", 10, 10, 1327104, 45),
        ("triangle", 3, 4, 8, 12),
        ("butterfly", 7, 8, 64, 12),
    ],
)
def test_the_examples(name, minrank, by_tables, beta, free):
    problem = uuic.example(name)
    run = paper.table_method(problem)
    assert (uuic.solve(problem).minrank, run.best.total, run.complete) == (minrank, by_tables, True)
    assert (paper.beta(problem), paper.count_fitting_matrices(problem)) == (beta, 2**free)
    assert uuic.verify(problem, run.solution).upper == by_tables
    assert run.solution.exact == (minrank == by_tables)
    assert set(run.solution.critical) == set(run.best.critical)
    assert paper.general_matrix(problem).fill(run.best.critical_edges).rank() == by_tables


def test_example_1_objects():
    problem = uuic.example("example-1")
    assert [r.has for r in paper.split(problem).receivers] == [
        ("x4",),
        ("x4",),
        ("x5", "x1"),
        ("x5", "x1"),
        ("x2", "x3"),
    ]
    rows = [line[4:].replace(" ", "") for line in str(paper.general_matrix(problem)).splitlines()]
    assert rows == ["100x0", "010x0", "x010x", "x001x", "0xx01"]
    assert paper.supergraph(problem).edges == (("D1", "x4"), ("D2", "x5"), ("D2", "x1"), ("D3", "x2"), ("D3", "x3"))
    critical = paper.general_matrix(problem).fill([("x1", "x4"), ("x4", "x1"), ("x3", "x5"), ("x5", "x3")])
    assert paper.is_critical_fitting_matrix(problem, critical)
    assert not paper.is_critical_fitting_matrix(problem, critical.flipped("x2", "x4"))  # a 1 to spare
    assert not paper.is_critical_fitting_matrix(problem, critical.flipped("x1", "x4"))  # rank 4
    assert not paper.is_critical_fitting_matrix(problem, critical.flipped("x1", "x2"))  # does not fit


def test_example_2_first_table():
    first = next(paper.tables(uuic.example("example-2")))
    assert first.rows == (
        ("x1", "x2", None),
        ("x3", "x5", None),
        ("x4", "x6", None),
        ("x9", None, None),
        ("x7", "x10", "x8"),
    )
    assert ([column.rank for column in first.columns], first.total) == ([4, 4, 1], 9)


def test_tables_are_all_there_and_skipping_loses_nothing():
    for seed in range(80):
        problem = oracle.random_uniprior(seed, 7)
        if paper.beta(problem) > 3000:
            continue
        tables = list(paper.tables(problem))
        assert len({table.rows for table in tables}) == len(tables) == paper.beta(problem)
        least = min(table.total for table in tables)
        assert (
            least == paper.table_method(problem).best.total == paper.table_method(problem, literal=True).solution.upper
        )
        graph = oracle.graph_of(problem)
        for column in tables[seed % len(tables)].columns:
            assert column.rank == oracle.graph_minrank(
                {m: set(graph[m]) & set(column.messages) for m in column.messages}
            )


def test_brute_force_is_exact():
    for seed in range(100):
        problem = oracle.random_unicast(seed, 5) if seed % 2 else oracle.random_uniprior(seed, 6)
        run = paper.brute_force(problem)
        assert (run.examined, run.solution.minrank) == (paper.count_fitting_matrices(problem), oracle.minrank(problem))
        uuic.verify(problem, run.solution)


@pytest.mark.parametrize("method", [paper.table_method, paper.brute_force])
def test_enumerations_state_their_size_and_stop_in_time(method):
    problem, reports = uuic.generate("random", 8, 80), []
    run = method(problem, 0.05, on_progress=reports.append)
    assert "^" in reports[0].stage
    assert not run.complete
    assert uuic.verify(problem, run.solution).searched == 0


def test_the_appendix_walk():
    problem = uuic.example("example-5")
    ones = [(1, 5), (2, 5), (2, 8), (3, 5), (3, 15), (4, 11), (5, 1), (5, 2), (8, 3), (11, 7), (13, 4), (15, 13)]
    matrix = paper.general_matrix(problem).fill((f"x{row}", f"x{column}") for row, column in ones)
    assert paper.lemma1_walk(problem, matrix, [f"x{i}" for i in (1, 2, 3, 4, 5, 7, 8, 11, 13, 15)]).unicycle == (
        "x1",
        "x5",
    )
    assert paper.lemma1_walk(problem, matrix, [f"x{i}" for i in (1, 2, 3, 4, 7, 5, 8, 11, 13, 15)]).unicycle == (
        "x1",
        "x11",
        "x7",
    )


def is_unicycle(graph, vertices):
    induced = {v: [h for h in graph[v] if h in vertices] for v in vertices}
    return (
        bool(vertices)
        and all(len(held) == 1 for held in induced.values())
        and oracle.reachable(induced, vertices[0]) == set(vertices)
        and all(v in oracle.reachable(induced, v) for v in vertices)
    )


def test_unicycles_match_their_definition():
    for seed in range(150):
        problem = oracle.random_uniprior(seed)
        graph = oracle.graph_of(problem)
        expected = [set(chosen) for chosen in oracle.subsets(problem.messages) if is_unicycle(graph, chosen)]
        assert sorted(map(sorted, paper.unicycles(problem))) == sorted(map(sorted, expected)), seed
        for message in graph:
            for held in graph[message]:
                assert paper.on_unicycle(problem, message, held) == any({message, held} <= s for s in expected), seed


def test_dependent_rows_lead_to_unicycles():
    walks = 0
    for seed in range(150):
        problem = oracle.random_uniprior(seed)
        graph = oracle.graph_of(problem)
        matrix = paper.general_matrix(problem).fill(islice(((m, h) for m in graph for h in graph[m]), seed % 3, None))
        dependent = [
            s
            for s in oracle.subsets(problem.messages)
            if s and all(sum(m in matrix.ones[r] for r in s) % 2 == 0 for m in graph)
        ]
        minimal = [s for s in dependent if not any(set(other) < set(s) for other in dependent)]
        assert sorted(paper.minimally_dependent_sets(matrix)) == sorted(minimal), seed
        for rows in minimal:
            cycle = paper.lemma1_walk(problem, matrix, rows).unicycle
            assert set(cycle) <= set(rows)
            assert is_unicycle(graph, cycle)
            assert all(b in graph[a] for a, b in zip(cycle, cycle[1:] + cycle[:1]))
            walks += 1
    assert walks > 50


@pytest.mark.parametrize("feature", [paper.table_method, paper.tables, paper.supergraph, paper.unicycles])
def test_uniprior_features_name_the_shared_message(feature):
    with pytest.raises(uuic.NotUnipriorError, match="'x5' has several holders: D1, D4"):
        feature(uuic.example("pentagon"))


@pytest.mark.parametrize("field", [2, 3, 4])
def test_minimally_dependent_rows_in_any_field_and_class(field):
    problem = uuic.loads(
        "A wants a has b, c\nB wants b has a\nC wants a, c has b, d\nD wants d has c\nE wants b has a, d"
    )
    matrix = uuic.solve(problem, field=field).fitting_matrix()

    def dependent(rows):
        ones = {row: matrix.ones[row] for row in rows}
        return replace(matrix, ones=ones).rank() < len(rows)

    subsets = [rows for size in range(1, 7) for rows in combinations(matrix.ones, size)]
    circuits = [s for s in subsets if dependent(s) and not any(map(dependent, combinations(s, len(s) - 1)))]
    assert len(circuits) > 2
    assert sorted(paper.minimally_dependent_sets(matrix)) == sorted(circuits)
    assert [rows for rows in subsets if paper.is_minimally_dependent(matrix, rows)] == circuits
