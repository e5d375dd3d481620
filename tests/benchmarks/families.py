"""The graphs that the benchmarks solve. Each has its vertices shuffled, so that no labelling helps."""

import random
from itertools import combinations

import networkx

import uuic


def on_subsets(n, k, adjacent):
    sets = list(map(frozenset, combinations(range(n), k)))
    graph = networkx.empty_graph(len(sets))
    graph.add_edges_from((i, j) for i, j in combinations(range(len(sets)), 2) if adjacent(len(sets[i] & sets[j])))
    return graph


def kneser(n, k):
    return on_subsets(n, k, lambda shared: shared == 0)


def johnson(n, k):
    return on_subsets(n, k, lambda shared: shared == k - 1)


def paley(q):
    return networkx.circulant_graph(q, sorted({i * i % q for i in range(1, q)}))


def planted(size, rank, seed, extra=0.15):
    """The support of a random binary U·Vᵀ with a unit diagonal, and some of the other arcs."""
    draw, graph, left, right = random.Random(seed), networkx.empty_graph(size, networkx.DiGraph), [], []
    while len(left) < size:
        u, v = draw.getrandbits(rank), draw.getrandbits(rank)
        if (u & v).bit_count() % 2:
            left.append(u)
            right.append(v)
    pairs = ((i, j) for i in range(size) for j in range(size) if i != j)
    graph.add_edges_from((i, j) for i, j in pairs if (left[i] & right[j]).bit_count() % 2 or draw.random() < extra)
    return graph


def shuffled(graph, seed):
    """Each vertex's successors, with the vertices renumbered at random."""
    number = dict(zip(graph, random.Random(seed).sample(range(len(graph)), len(graph))))
    return [sorted(number[other] for other in graph[vertex]) for vertex in sorted(graph, key=number.get)]


def as_problem(successors):
    return uuic.Problem(([f"x{i}"], [f"x{j}" for j in held]) for i, held in enumerate(successors))


def dense(seed):
    return {
        **{f"Kneser K({n},{k})": kneser(n, k) for n, k in ((6, 2), (7, 2), (8, 2))},
        **{f"Johnson J({n},{k})": johnson(n, k) for n, k in ((6, 3), (7, 3), (8, 2), (9, 2))},
        **{f"Paley {q}": paley(q) for q in (13, 17)},
        **{
            f"circulant {n} {steps}": networkx.circulant_graph(n, steps)
            for n, steps in ((19, (1, 7, 8)), (23, (1, 3, 7, 9)), (25, (1, 4, 6, 9, 11)), (27, (1, 2, 6, 10, 13)))
        },
        **{f"Mycielski {3 * 2 ** (k - 2) - 1}": networkx.mycielski_graph(k) for k in (4, 5)},
        **{
            f"planted {n}, rank {r}": planted(n, r, seed, x)
            for n, r, x in ((40, 6, 0.15), (60, 8, 0.08), (100, 10, 0.05))
        },
        **{
            f"random graph {n}, {p}": networkx.gnp_random_graph(n, p, seed)
            for n, p in ((24, 0.3), (30, 0.5), (36, 0.7))
        },
        **{f"random digraph {n}, {p}": networkx.gnp_random_graph(n, p, seed, True) for n, p in ((20, 0.5), (28, 0.7))},
    }


def record():
    """The graphs for which the best public solver reports a value or a range, with that report."""
    return {
        "Kneser K(7,3)": (kneser(7, 3), 18, 18),
        "Mycielski 47": (networkx.mycielski_graph(6), 24, 24),
        "Kneser K(8,3)": (kneser(8, 3), 22, 22),
        "Paley 29": (paley(29), 7, 8),
        "Paley 37": (paley(37), 7, 10),
        "Paley 41": (paley(41), 8, 9),
        "Johnson J(8,3)": (johnson(8, 3), 11, 12),
        "Mycielski 95": (networkx.mycielski_graph(7), 47, 48),
        "Kneser K(9,4)": (kneser(9, 4), 57, 63),
    }


def shift_graph(size, degree, sign):
    """De Bruijn's arcs for the sign 1, and those of Imase and Itoh for −1."""
    steps = range(degree) if sign > 0 else range(1, degree + 1)
    return [(i, j) for i in range(size) for step in steps if (j := sign * (degree * i + step) % size) != i]


def two_in_two_out(receivers, seed):
    """The arcs of two random permutations."""
    draw = random.Random(seed)
    return [(i, j) for _ in range(2) for i, j in enumerate(draw.sample(range(receivers), receivers)) if i != j]


def single_uniprior(receivers, demands, seed):
    """A ring, so that all is one strong component, and random further demands."""
    draw, wants = random.Random(seed), [{(i + 1) % receivers} for i in range(receivers)]
    for _ in range(demands - receivers):
        wanter, holder = draw.sample(range(receivers), 2)
        wants[wanter].add(holder)
    return uuic.Problem(([f"x{m}" for m in sorted(wanted)], [f"x{i}"]) for i, wanted in enumerate(wants))
