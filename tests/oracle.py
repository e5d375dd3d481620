"""Slow answers straight from the definitions, and small random problems. No algebra or search comes from uuic."""

import json
import random
from functools import cache
from itertools import combinations, product
from pathlib import Path

import uuic

CASES = {
    case["name"]: case for case in map(json.loads, (Path(__file__).parent / "known.jsonl").read_text().splitlines())
}


def from_arcs(arcs):
    receivers = sorted({end for arc in arcs for end in arc})
    return uuic.Problem(
        ([f"x{i}" for i, arc in enumerate(arcs) if arc[1] == r], [f"x{i}" for i, arc in enumerate(arcs) if arc[0] == r])
        for r in receivers
    )


def known(name):
    return from_arcs(CASES[name]["arcs"])


def graph_of(problem):
    return {m: [held for held in r.has if held in problem.messages] for r in problem.receivers for m in r.wants}


def subsets(items):
    return (chosen for size in range(len(items) + 1) for chosen in combinations(items, size))


def graph_minrank(graph):
    """The least dimension of a space that has an allowed row for every vertex."""
    bit = {vertex: 1 << i for i, vertex in enumerate(graph)}
    options = sorted(
        ([bit[v] ^ sum(bit[h] for h in chosen) for chosen in subsets(list(graph[v]))] for v in graph), key=len
    )

    @cache
    def fits(row, span, spare):
        if row == len(options):
            return True
        if not span.isdisjoint(options[row]):
            return fits(row + 1, span, spare)
        return spare > 0 and any(fits(row + 1, span | {v ^ new for v in span}, spare - 1) for new in options[row])

    return next(rank for rank in range(len(graph) + 1) if fits(0, frozenset([0]), rank))


def minrank(problem):
    return graph_minrank(graph_of(problem))


def keeping(problem, kept):
    """The problem with only these held messages, or `(receiver, message)` pairs."""
    return uuic.Problem(
        (r.name, r.wants, [m for m in r.has if m in kept or (r.name, m) in kept]) for r in problem.receivers
    )


def reachable(graph, start):
    seen = list(graph[start])
    for vertex in seen:
        seen.extend(set(graph[vertex]) - set(seen))
    return set(seen)


def random_uniprior(seed, most=8):
    """With now and then a message that nobody holds, that nobody wants, or that its wanter holds."""
    draw = random.Random(seed)
    rows = [([], []) for _ in range(draw.randint(2, 5))]
    for number in range(draw.randint(3, most)):
        holder, wanter = draw.sample(rows, 2) if draw.random() < 0.95 else [draw.choice(rows)] * 2
        for side in (wanter[0], holder[1]):
            if draw.random() < 0.96:
                side.append(f"x{number}")
    return uuic.Problem(rows)


def random_unicast(seed, most=6):
    draw = random.Random(seed)
    names, density = [f"x{i}" for i in range(draw.randint(3, most))], draw.uniform(0.25, 0.7)
    wanter = {m: draw.randrange(len(names)) if draw.random() < 0.2 else i for i, m in enumerate(names)}
    return uuic.Problem(
        (
            [m for m in names if wanter[m] == i],
            [m for m in names if draw.random() < (0.03 if wanter[m] == i else density)],
        )
        for i in range(len(names))
    )


def random_problem(seed):
    return random_unicast(seed) if seed % 2 else random_uniprior(seed)


GENERAL = {
    case["name"]: case for case in map(json.loads, (Path(__file__).parent / "general.jsonl").read_text().splitlines())
}


def from_demands(demands):
    return uuic.Problem(([f"x{m}"], [f"x{h}" for h in held]) for m, held in demands)


def random_groupcast(seed, most=4):
    draw = random.Random(seed)
    names, density = [f"x{i}" for i in range(draw.randint(2, most))], draw.uniform(0.4, 0.95)
    rows = [draw.sample(names, 1 + (draw.random() < 0.15)) for _ in range(draw.randint(2, 2 * len(names)))]
    return uuic.Problem(
        (wants, [m for m in names if draw.random() < (0.04 if m in wants else density)]) for wants in rows
    )


def _times(field, a, b):
    return a * b % field if field != 4 else [0, a, [0, 2, 3, 1][a], [0, 3, 1, 2][a]][b]


@cache
def _subspaces(size, field):
    """Every subspace of GF(field)^size, as its dimension and the supports of its vectors."""

    def plus(a, b):
        return a ^ b if field == 4 else (a + b) % field

    vectors, found = list(product(range(field), repeat=size)), []
    layer = {frozenset(vectors[:1])}
    for dimension in range(size + 1):
        found += [(dimension, {frozenset(i for i in range(size) if v[i]) for v in space}) for space in layer]
        larger = set()
        for space in layer:
            covered = set(space)
            for new in vectors:
                if new not in covered:
                    grown = {
                        tuple(plus(a, _times(field, c, b)) for a, b in zip(v, new)) for v in space for c in range(field)
                    }
                    covered |= grown
                    larger.add(frozenset(grown))
        layer = larger
    return found


def minrank_over(problem, field):
    """The least dimension of a code that has, for each demand, a vector on its message and otherwise on held ones."""
    index = {m: i for i, m in enumerate(problem.messages)}
    demands = [(index[m], {index.get(h) for h in r.has}) for r in problem.receivers for m in r.wants if m not in r.has]
    return next(
        dimension
        for dimension, supports in _subspaces(len(index), field)
        if all(any(support - held == {m} for support in supports) for m, held in demands)
    )
