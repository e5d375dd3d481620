"""Exact reductions of a side-information graph: bypassing vertices and removing loops.

A code is described here by its null space. Each message gets a vector, which must be an XOR of the
vectors of the messages that its wanter holds, and the saving is the dimension that they span.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from uuic.algebra.gf2 import Span
from uuic.algebra.graphs import depth_first_order, strong_labels
from uuic.model.clock import Clock

Graph = dict[int, set[int]]
"""Message → the messages that its wanter holds."""


class Step(NamedTuple):
    """A vertex as it was removed."""

    vertex: int
    holds: tuple[int, ...]
    heir: int | None
    """The sole neighbour that took its place, if it was bypassed."""
    heir_holds: tuple[int, ...] | None = None
    """What the heir held besides, if the heir was the vertex's only user."""


class Kernel:
    """The graph that is left when no rule applies. It saves `len(loops)` less than the original."""

    def __init__(self, graph: Mapping[int, Iterable[int]], clock: Clock) -> None:
        self.graph: Graph = {vertex: set(held) for vertex, held in graph.items()}
        self.loops: list[int] = []
        self._steps: list[Step] = []
        self._users: Graph = {vertex: set() for vertex in graph}
        for vertex, held in self.graph.items():
            for other in held:
                self._users[other].add(vertex)
        pending = sorted(graph, reverse=True)
        while pending:
            clock.check()
            vertex = pending.pop()
            if vertex in self.graph:
                pending.extend(self._reduce(vertex))

    def _reduce(self, vertex: int) -> list[int]:
        """Apply a rule to the vertex, if one fits, and return the neighbours that changed."""
        holds, users = self.graph[vertex], self._users[vertex]
        if vertex in holds:
            self.loops.append(vertex)
            step = Step(vertex, (vertex,), None)
        elif not holds or not users:
            step = Step(vertex, (), None)
        elif len(holds) == 1:
            step = Step(vertex, tuple(holds), min(holds))
        elif len(users) == 1:
            heir = min(users)
            step = Step(vertex, tuple(sorted(holds)), heir, tuple(sorted(self.graph[heir] - {vertex})))
        else:
            return []
        self._steps.append(step)
        del self.graph[vertex], self._users[vertex]
        for user in users - {vertex}:
            self.graph[user].discard(vertex)
            if step.heir is not None:
                self.graph[user] |= holds
        for held in holds - {vertex}:
            self._users[held].discard(vertex)
            if step.heir is not None:
                self._users[held] |= users
        return sorted(holds | users)

    def lift_vectors(self, vectors: Mapping[int, int]) -> dict[int, int]:
        lifted = dict(vectors)
        fresh = 1 << max(lifted.values(), default=0).bit_length()
        for vertex, holds, heir, heir_holds in reversed(self._steps):
            if heir is None:
                lifted[vertex] = fresh if holds else 0
                fresh <<= len(holds)
            elif heir_holds is None:
                lifted[vertex] = lifted[heir]
            else:
                # The vertex carries the share of its heir's vector that came through it.
                sources = [*heir_holds, *holds]
                lifted[vertex] = 0
                for position in Span(lifted[other] for other in sources).express(lifted[heir]) or ():
                    if position >= len(heir_holds):
                        lifted[vertex] ^= lifted[sources[position]]
        return lifted

    def project_feedback(self, feedback: Iterable[int]) -> list[int]:
        """A feedback set of the kernel, from one of the original graph and never costlier."""
        projected = set(feedback)
        for step in self._steps:
            if step.vertex in projected:
                projected.remove(step.vertex)
                if step.heir is not None:
                    projected.add(step.heir)
        return sorted(projected)

    def lift_feedback(self, feedback: Iterable[int]) -> list[int]:
        return sorted([*feedback, *self.loops])


def _numbered(graph: Graph, vertices: Sequence[int]) -> list[list[int]]:
    number = {vertex: i for i, vertex in enumerate(vertices)}
    return [sorted(number[other] for other in graph[vertex] if other in number) for vertex in vertices]


def components(graph: Graph) -> dict[int, int]:
    """Each vertex's strong component."""
    vertices = sorted(graph)
    return dict(zip(vertices, strong_labels(_numbered(graph, vertices))))


def evaluation_order(graph: Graph, feedback: Iterable[int]) -> list[int]:
    """The vertices outside a feedback set, each after those that it holds."""
    vertices = sorted(graph.keys() - set(feedback))
    return [vertices[i] for i in reversed(depth_first_order(_numbered(graph, vertices)))]
