"""Two SAT encodings of "this graph has a code that saves k", each around a feedback set."""

from uuic.engines.sat import FALSE, TRUE, Formula
from uuic.model.clock import Clock
from uuic.solver.reductions.kernel import Graph, evaluation_order

Choices = dict[int, dict[int, int]]
"""Message → held message → the literal that is true where the fitting matrix has a 1."""


def encode(formula: Formula, graph: Graph, feedback: list[int], saving: int, clock: Clock) -> Choices:
    """Use whichever of the null space and the row space has the lower dimension."""
    if len(graph) - saving < saving:
        return by_row_space(formula, graph, feedback, saving, clock)
    choices = by_null_space(formula, graph, feedback, saving, clock)
    for twins in _twins(graph, feedback):
        _order_rows(formula, [list(choices[twin].values()) for twin in twins])
    return choices


def _twins(graph: Graph, feedback: list[int]) -> list[list[int]]:
    """Groups that hold the same and are held by the same. Only the span of their vectors matters."""
    users: dict[int, list[int]] = {vertex: [] for vertex in graph}
    for vertex, held in graph.items():
        for other in held:
            users[other].append(vertex)
    groups: dict[object, list[int]] = {}
    for vertex in sorted(graph.keys() - set(feedback)):
        groups.setdefault((frozenset(graph[vertex]), tuple(users[vertex])), []).append(vertex)
    return [group for group in groups.values() if len(group) > 1]


def _order_rows(formula: Formula, rows: list[list[int]]) -> None:
    """Demand reduced row echelon form."""
    above: list[int] = [TRUE] * len(rows[0])
    for index, row in enumerate(rows):
        started = [FALSE]  # whether the row has a 1 before each column
        for column, entry in enumerate(row):
            formula.clause(-entry, above[column])
            for earlier in rows[:index]:
                formula.clause(-entry, started[column], -earlier[column])
            started.append(-formula.both(-started[column], -entry))
        above = started


def _echelon(formula: Formula, size: int, rank: int) -> list[dict[int, int]]:
    """The rows of a square matrix in reduced column echelon form, with at least `rank` pivots."""
    if rank == size:
        return [{i: TRUE} for i in range(size)]
    pivots = [formula.variable() for _ in range(size)]
    formula.at_most([-pivot for pivot in pivots], size - rank)
    rows = []
    for i, pivot in enumerate(pivots):
        row = {j: formula.variable() for j in range(i)}
        for j, entry in row.items():
            formula.clause(-entry, -pivot)
            formula.clause(-entry, pivots[j])
        rows.append({**row, i: pivot})
    return rows


def by_null_space(formula: Formula, graph: Graph, feedback: list[int], saving: int, clock: Clock) -> Choices:
    """The vectors on the feedback set determine all others, and must come round to themselves."""
    choices = {vertex: {held: formula.variable() for held in sorted(graph[vertex])} for vertex in graph}
    vectors = dict(zip(feedback, _echelon(formula, len(feedback), saving)))

    def combination(vertex: int) -> dict[int, int]:
        clock.check()
        terms: dict[int, list[int]] = {}
        for held, chosen in choices[vertex].items():
            for coordinate, bit in vectors[held].items():
                terms.setdefault(coordinate, []).append(formula.both(chosen, bit))
        return {coordinate: formula.xor(literals) for coordinate, literals in terms.items()}

    for vertex in evaluation_order(graph, feedback):
        vectors[vertex] = combination(vertex)
    for vertex in feedback:
        made = combination(vertex)
        for coordinate in sorted(made.keys() | vectors[vertex].keys()):
            formula.equate(made.get(coordinate, FALSE), vectors[vertex].get(coordinate, FALSE))
    return choices


def by_row_space(formula: Formula, graph: Graph, feedback: list[int], saving: int, clock: Clock) -> Choices:
    """The fitting matrix is U·Vᵀ. An acyclic set's rows are independent, so U may start with them."""
    rank = len(graph) - saving
    acyclic = evaluation_order(graph, feedback)
    left = {vertex: [TRUE if i == j else FALSE for j in range(rank)] for i, vertex in enumerate(acyclic)}
    for count, vertex in enumerate(feedback, len(acyclic) + 1):
        # Each further row adds at most one dimension, which may be taken to be the next.
        left[vertex] = [formula.variable() if j < count else FALSE for j in range(rank)]
    right = {vertex: [formula.variable() for _ in range(rank)] for vertex in graph}
    choices: Choices = {vertex: {} for vertex in graph}
    for row in graph:
        clock.check()
        for column in graph:
            entry = formula.xor([formula.both(u, v) for u, v in zip(left[row], right[column])])
            if column in graph[row]:
                choices[row][column] = entry
            else:
                formula.clause(entry if row == column else -entry)
    return choices
