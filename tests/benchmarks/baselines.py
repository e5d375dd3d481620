"""The approaches that uuic is measured against."""

import multiprocessing
from contextlib import suppress

import igraph

from tests.benchmarks.measuring import timed
from uuic.engines.sat import Formula, Outcome
from uuic.model.clock import Clock, OutOfTime
from uuic.solver.questions.classical_bounds import SimpleBounds
from uuic.solver.sat.encodings import by_row_space
from uuic.solver.sat.search import backward_messages, unbundled
from uuic.solver.state.bundling import Bundling


def factor_sat(problem, cap):
    """Seconds for CaDiCaL to decide the rank of a largest acyclic set on U·Vᵀ, and its verdict. The set is free."""
    network = Bundling(problem).network
    bounds = SimpleBounds(network, Clock())
    assert bounds.prove_order(Clock())
    graph, _, members = unbundled(network)
    feedback = backward_messages(network, bounds.reduction.order(), members)

    def decide():
        clock = Clock(cap)
        with suppress(OutOfTime), Formula() as formula:
            by_row_space(formula, {m: set(held) for m, held in graph.items()}, feedback, len(feedback), clock)
            return formula.solve(clock, 10**9)
        return Outcome.UNKNOWN

    return timed(decide)


def _feedback_arcs(arcs):
    return timed(lambda: len(igraph.Graph.TupleList(arcs, directed=True).feedback_arc_set(method="ip")))


def igraph_feedback_arcs(arcs, cap):
    """Seconds and size, or None if igraph does not finish. It has no time limit of its own."""
    with multiprocessing.get_context("spawn").Pool(1) as pool, suppress(multiprocessing.TimeoutError):
        return pool.apply_async(_feedback_arcs, [arcs]).get(cap)
    return None
