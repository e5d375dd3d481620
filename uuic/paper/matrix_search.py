"""The minrank by its definition: the least rank among all fitting matrices."""

from collections.abc import Iterator
from functools import partial

from uuic.model.clock import Clock
from uuic.model.problem import Problem, require_problem
from uuic.model.progress import Listener
from uuic.paper.runs import Enumeration, Run
from uuic.paper.structures import count_fitting_matrices, free_entries
from uuic.solver.sat.search import null_vectors, pieces, unbundled
from uuic.solver.solve import TIME_LIMIT
from uuic.solver.state.network import Packing


def brute_force(problem: Problem, time_limit: float | None = TIME_LIMIT, *, on_progress: Listener | None = None) -> Run:
    """Go through the fitting matrices row by row, and keep one of least rank.

    Matrices that start with the same rows share that elimination. Once those rows alone reach the best
    rank so far, all those matrices count as examined. The first progress report states the job's size.

    Examples:
        >>> import uuic
        >>> run = brute_force(uuic.example("example-1"))
        >>> run.solution.minrank, run.size, run.complete
        (3, 256, True)
    """
    require_problem(problem)
    clock, size = Clock(time_limit), count_fitting_matrices(problem)
    state = Enumeration(problem, "brute-force", clock)
    state.drive(_search(state), size, f"2^{free_entries(problem)} fitting matrices to try", on_progress)
    if state.examined == size:
        state.ceiling = state.messages - state.length
    return Run(state.solution(), size, state.examined)


def _packing(graph: dict[int, list[int]], choices: list[int]) -> Packing:
    rows = {m: [held for bit, held in enumerate(graph[m]) if choice >> bit & 1] for m, choice in enumerate(choices)}
    return Packing(pieces(graph, null_vectors(rows), range(len(graph))))


def _search(state: Enumeration) -> Iterator[None]:
    graph, size = unbundled(state.bundling.network)[0], state.messages
    free_after = [0] * size
    for row in reversed(range(size - 1)):
        free_after[row] = free_after[row + 1] + len(graph[row + 1])
    pivots: dict[int, int] = {}
    choices, added = [-1], [0]  # per open row: its free bits, and the pivot that it brought
    state.examined, steps = int(not size), 0
    while choices and size:
        row = len(choices) - 1
        pivots.pop(added[row], None)
        choices[row] += 1
        if choices[row] >> len(graph[row]):
            del choices[row], added[row]
            continue
        vector = 1 << row
        for bit in range(choices[row].bit_length()):
            vector ^= (choices[row] >> bit & 1) << graph[row][bit]
        while vector.bit_length() in pivots:
            vector ^= pivots[vector.bit_length()]
        added[row] = vector.bit_length()
        if vector:
            pivots[added[row]] = vector
        if len(pivots) < state.length and row + 1 < size:
            choices.append(-1)
            added.append(0)
        else:
            state.examined += 1 << free_after[row]
            if len(pivots) < state.length:
                state.length, state.packing = len(pivots), partial(_packing, graph, list(choices))
        steps += 1
        if not steps & 255:
            yield
