"""Clique covers of a side-information graph, which are colourings of its complement."""

from heapq import heapify, heappop, heappush
from random import Random

from uuic.algebra.gf2 import bits
from uuic.model.clock import Clock
from uuic.solver.state.masks import Masks
from uuic.solver.state.network import Network, Packing, clique, cycle


def matching(network: Network, clock: Clock) -> Packing:
    """Swaps for a graph too large for masks. The vertex with fewest partners left chooses first (Karp and Sipser)."""
    holds = [set(network.held[bundle.wanter]) for bundle in network.bundles]
    partners = [{other for other in held if vertex in holds[other]} for vertex, held in enumerate(holds)]
    heapify(queue := [(len(found), vertex) for vertex, found in enumerate(partners) if found])
    packing = Packing()
    while queue:
        clock.check()
        _, vertex = heappop(queue)
        if partners[vertex]:
            pair = [vertex, min(partners[vertex], key=lambda other: (len(partners[other]), other))]
            packing[cycle(pair)] = 1
            for taken in pair:
                while partners[taken]:
                    partners[other := partners[taken].pop()].remove(taken)
                    heappush(queue, (len(partners[other]), other))
    return packing


class Cover:
    """The smallest cover so far, and a tabu search for one with a clique fewer that can be resumed."""

    def __init__(self, masks: Masks, random: Random) -> None:
        self._mutual, self._random, self._field = masks.mutual, random, masks.network.field
        self.best = self._greedy()
        self._cliques: list[int] = []
        self._uncovered: list[int] = []
        self._barred: dict[tuple[int, int], int] = {}
        self._step = 0

    def packing(self) -> Packing:
        return Packing(clique(list(bits(members)), self._field) for members in self.best if members & members - 1)

    def _greedy(self) -> list[int]:
        mutual, left, cliques = self._mutual, (1 << len(self._mutual)) - 1, []
        while left:
            vertex = min(bits(left), key=lambda v: (mutual[v] & left).bit_count())
            members, candidates = 1 << vertex, mutual[vertex] & left
            while candidates:
                vertex = max(bits(candidates), key=lambda v: (mutual[v] & candidates).bit_count())
                members, candidates = members | 1 << vertex, candidates & mutual[vertex]
            cliques.append(members)
            left ^= members
        return cliques

    def search(self, clock: Clock, steps: int, enough: int) -> None:
        """Move an uncovered vertex into the clique where it displaces least, and bar the displaced from returning."""
        mutual, draw, barred = self._mutual, self._random.random, self._barred
        for _ in range(steps):
            if not self._uncovered:
                if len(self.best) <= max(enough, 1):
                    return
                smallest, *self._cliques = sorted(self.best, key=int.bit_count)
                self._uncovered = list(bits(smallest))
                barred.clear()
            self._step += 1
            clock.check()
            least, vertex, target = float(len(mutual)), self._uncovered[0], int(draw() * len(self._cliques))
            for candidate in self._uncovered:
                strangers = ~mutual[candidate]
                for i, members in enumerate(self._cliques):
                    cost = (members & strangers).bit_count()
                    if cost < least and barred.get((candidate, i), 0) < self._step and (score := cost + draw()) < least:
                        least, vertex, target = score, candidate, i
            displaced = self._cliques[target] & ~mutual[vertex]
            self._cliques[target] ^= displaced | 1 << vertex
            self._uncovered.remove(vertex)
            for other in bits(displaced):
                self._uncovered.append(other)
                barred[other, target] = self._step + int(0.6 * len(self._uncovered) + 10 * draw())
            if not self._uncovered:
                self.best = [members for members in self._cliques if members]
