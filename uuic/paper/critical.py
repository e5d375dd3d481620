"""The critical graph and the critical fitting matrix."""

from uuic.model.clock import Clock
from uuic.model.errors import NotExactError
from uuic.model.matrix import FittingMatrix
from uuic.model.problem import Problem
from uuic.model.solution import Solution
from uuic.solver.solve import TIME_LIMIT, Solver, solve


def thinned_matrix(solution: Solution, clock: Clock) -> tuple[FittingMatrix, bool]:
    """An optimal code's fitting matrix with as few ones as will do, and whether that was proven.

    Groups share no message, so each is thinned alone. Cycles and cliques have no edge to spare.
    """
    rows, proven = dict(solution.fitting_matrix().ones), solution.exact
    for group in solution.groups:
        if group.kind == "coded" and solution.exact:
            # With one receiver for each row, a held message is an edge.
            solver = Solver(Problem((m, [m], [held for held in rows[m] if held != m]) for m in group.messages), clock)
            if solver.close_bounds():
                solver.minimise(None)
                thin = solver.best()
                rows.update(thin.fitting_matrix().ones)
                proven &= thin.critical_minimal
            else:
                proven = False
    return FittingMatrix(rows), proven


def edges_of(matrix: FittingMatrix) -> tuple[tuple[str, str], ...]:
    """The entries that differ from the identity's."""
    return tuple(
        (row, m)
        for row, ones in matrix.ones.items()
        for m in (ones if row in ones else (row, *ones))
        if m != row or row not in ones
    )


def critical_fitting_matrix(problem: Problem, time_limit: float | None = TIME_LIMIT) -> FittingMatrix:
    """A fitting matrix of rank minrank, whose rank rises if any 1 off the diagonal becomes 0.

    Raises:
        NotExactError: Time ran out before this was proven.
    """
    clock = Clock(time_limit)
    matrix, proven = thinned_matrix(solve(problem, time_limit), clock)
    if not proven:
        raise NotExactError("time ran out before a fitting matrix was proven critical; allow more time")
    return matrix


def critical_graph(problem: Problem, time_limit: float | None = TIME_LIMIT) -> tuple[tuple[str, str], ...]:
    """Edges of the side-information graph that are enough for the minrank, with none to spare.

    Examples:
        >>> import uuic
        >>> critical_graph(uuic.example("example-1"))
        (('x1', 'x4'), ('x3', 'x5'), ('x4', 'x1'), ('x5', 'x3'))
    """
    return edges_of(critical_fitting_matrix(problem, time_limit))


def is_critical_fitting_matrix(problem: Problem, matrix: FittingMatrix, time_limit: float | None = TIME_LIMIT) -> bool:
    """Check the definition: the matrix fits, its rank is the minrank, and each 1 off the diagonal is needed."""
    rank = matrix.rank() if matrix.fits(problem) else None
    if rank is None or rank != solve(problem, time_limit).minrank:
        return False
    return all(matrix.flipped(row, column).rank() > rank for row, column in edges_of(matrix) if row != column)
