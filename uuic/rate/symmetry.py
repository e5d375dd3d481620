"""Permutations of the messages that keep a problem as it is."""

from collections.abc import Callable, Hashable, Sequence
from typing import TypeVar

from uuic.algebra.gf2 import bits
from uuic.rate.graph import Graph

Permutation = dict[int, int]
Thing = TypeVar("Thing", bound=Hashable)
_MOST_TRIES = 2000


def moved(messages: int, permutation: Permutation) -> int:
    return sum(1 << permutation[m] for m in bits(messages))


def orbit(
    start: Thing, permutations: Sequence[Permutation], move: Callable[[Thing, Permutation], Thing]
) -> list[Thing]:
    found, seen = [start], {start}
    for thing in found:
        for permutation in permutations:
            if (image := move(thing, permutation)) not in seen:
                seen.add(image)
                found.append(image)
    return found


def generators(graph: Graph) -> list[Permutation]:
    """They generate every symmetry, unless a fixed amount of work misses some. Then the program is only larger."""
    names, found = list(graph.needs), list[Permutation]()
    for fixed in reversed(range(len(names))):
        for target in names[fixed + 1 :]:
            reached = orbit(names[fixed], found, lambda m, permutation: permutation[m])
            if target not in reached and (permutation := _completed(graph, names, [*names[:fixed], target])):
                found.append(permutation)
    return found


def _completed(graph: Graph, names: list[int], start: list[int]) -> Permutation | None:
    """A symmetry that takes the first names to `start`."""
    holds = {m: graph.holds(m) for m in names}
    kind = {m: (graph.sizes[m], [mask.bit_count() for mask in graph.needs[m]]) for m in names}
    stack = [start]
    for _ in range(_MOST_TRIES):
        if not stack:
            break
        images = stack.pop()
        message, image = names[len(images) - 1], images[-1]
        if kind[message] != kind[image] or any(
            (holds[message] >> a ^ holds[image] >> b) & 1 or (holds[a] >> message ^ holds[b] >> image) & 1
            for a, b in zip(names, images)
        ):
            continue
        stack += [[*images, m] for m in names if m not in images]
        if len(images) == len(names):
            to = dict(zip(names, images))
            if all({moved(mask, to) for mask in graph.needs[m]} == set(graph.needs[to[m]]) for m in names):
                return to
    return None
