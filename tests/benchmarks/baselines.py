"""The approaches that uuic is measured against. None uses uuic's solver."""

import multiprocessing
import time
from contextlib import suppress
from itertools import count

import igraph
import networkx
from pysat.solvers import Cadical195

from tests.benchmarks.measuring import timed


def _factor_formula(solver, successors, independent, rank):
    """A fitting U·Vᵀ, with unit rows of both on an independent set. 1 is true and −1 is false."""
    fresh, size = count(2), len(successors)
    solver.add_clause([1])

    def row(vertex):
        if vertex in independent:
            return [1 if i == independent.index(vertex) else -1 for i in range(rank)]
        return [next(fresh) for _ in range(rank)]

    def both(a, b):
        if abs(a) == 1 or abs(b) == 1:
            return -1 if -1 in (a, b) else a * b
        gate = next(fresh)
        solver.append_formula([[-gate, a], [-gate, b], [gate, -a, -b]])
        return gate

    def xor(a, b):
        if abs(a) == 1 or abs(b) == 1:
            return -a * b
        gate = next(fresh)
        solver.append_formula([[-gate, a, b], [-gate, -a, -b], [gate, -a, b], [gate, a, -b]])
        return gate

    left, right = ([row(vertex) for vertex in range(size)] for _ in "UV")
    for i in range(size):
        for j in sorted(set(range(size)) - set(successors[i])):
            entry = -1
            for u, v in zip(left[i], right[j]):
                entry = xor(entry, both(u, v))
            solver.add_clause([entry if i == j else -entry])


def factor_sat(successors, cap):
    """The minrank by asking CaDiCaL for each rank from a largest independent set's size up, or None after `cap`."""
    end = time.perf_counter() + cap
    arcs = [(i, j) for i, held in enumerate(successors) for j in held]
    complement = igraph.Graph(len(successors), arcs).simplify().complementer(loops=False)
    independent = sorted(complement.largest_cliques()[0])
    for rank in count(len(independent)):
        with Cadical195() as solver:
            _factor_formula(solver, successors, independent, rank)
            verdict = None
            while verdict is None and time.perf_counter() < end:
                solver.conf_budget(5000)
                verdict = solver.solve_limited()
        if verdict is not False:
            break
    return rank if verdict else None


def greedy_cycles(arcs):
    """How many cycles come from closing each arc in turn by a shortest path."""
    graph, cycles = networkx.MultiDiGraph(arcs), 0
    for tail, head in arcs:
        with suppress(networkx.NetworkXNoPath):
            if graph.has_edge(tail, head):
                path = networkx.bidirectional_shortest_path(graph, head, tail)
                graph.remove_edges_from(zip([tail, *path], path))
                cycles += 1
    return cycles


def _feedback_arcs(arcs):
    return timed(lambda: len(igraph.Graph.TupleList(arcs, directed=True).feedback_arc_set(method="ip")))


def igraph_feedback_arcs(arcs, cap):
    """Seconds and size, or None if igraph does not finish. It has no time limit of its own."""
    with multiprocessing.get_context("spawn").Pool(1) as pool, suppress(multiprocessing.TimeoutError):
        return pool.apply_async(_feedback_arcs, [arcs]).get(cap)
    return None
