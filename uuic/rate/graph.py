"""A problem as bit masks, and the ways to make it smaller that keep every proof valid."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import reduce
from operator import or_

from uuic.algebra.gf2 import bits, vector_of
from uuic.algebra.graphs import Adjacency, depth_first_order, grouped, strong_labels


def ordered_components(holds: Adjacency) -> list[list[int]]:
    """Strong components, each after all that it holds something of."""
    labels = strong_labels(holds)
    members = {labels[group[0]]: group for group in grouped(labels)}
    return [members[label] for label in reversed(dict.fromkeys(labels[v] for v in depth_first_order(holds)))]


def _least(masks: Iterable[int]) -> tuple[int, ...]:
    """A wanter that holds all that another one holds adds no demand."""
    kept: list[int] = []
    for mask in sorted(set(masks), key=lambda mask: (mask.bit_count(), mask)):
        if all(other & ~mask for other in kept):
            kept.append(mask)
    return tuple(kept)


class Graph:
    """`needs` gives, for each message, what each of its wanters holds. Messages keep their numbers throughout."""

    def __init__(self, needs: dict[int, Iterable[int]], sizes: Sequence[Fraction], bypassed: int = 0) -> None:
        useful = {m: _least(mask for mask in masks if not mask >> m & 1) for m, masks in needs.items()}
        # A message that all its wanters hold is deleted: everybody may as well be given it.
        self.messages = vector_of(m for m, masks in useful.items() if masks)
        self.needs = {m: _least(mask & self.messages for mask in masks) for m, masks in useful.items() if masks}
        self.sizes, self.bypassed = sizes, bypassed
        self._closures: dict[int, int] = {}

    def size(self, messages: int) -> Fraction:
        return sum((self.sizes[m] for m in bits(messages)), Fraction())

    def holds(self, message: int) -> int:
        return reduce(or_, self.needs[message])

    def closure(self, known: int) -> int:
        if known not in self._closures:
            closed, before = known, -1
            while closed != before:
                before = closed
                for message, masks in self.needs.items():
                    for mask in masks:
                        if mask & closed == mask:
                            closed |= 1 << message
            self._closures[known] = closed
        return self._closures[known]

    def within(self, messages: int) -> "Graph":
        """Delete all other messages."""
        return Graph({m: self.needs[m] for m in bits(messages & self.messages)}, self.sizes, self.bypassed)

    def bypass(self, message: int) -> "Graph":
        """Those who hold the message inherit what its wanter holds. The rate falls by its size or more."""
        bit, inherited = 1 << message, self.needs[message][:_MOST_INHERITED]
        needs: dict[int, Iterable[int]] = {
            m: [mask ^ bit | more if mask & bit else mask for mask in masks for more in inherited]
            for m, masks in self.needs.items()
            if m != message
        }
        return Graph(needs, self.sizes, self.bypassed | bit)

    def components(self) -> list[int]:
        names = list(self.needs)
        number = {m: i for i, m in enumerate(names)}
        holds = [[number[held] for held in bits(self.holds(m))] for m in names]
        return [vector_of(names[i] for i in group) for group in ordered_components(holds)]

    def harmless(self) -> int | None:
        """A message whose bypassing lowers the rate by its size exactly."""
        users: dict[int, list[int]] = {m: [] for m in self.needs}
        for message, masks in self.needs.items():
            for held in (held for mask in masks for held in bits(mask)):
                users[held].append(message)
        for message, masks in self.needs.items():
            if not masks[0] or not users[message]:
                return message
            for neighbours in (users[message], list(bits(masks[0]))) if len(masks) == 1 else ():
                if len(neighbours) == 1 and self.sizes[neighbours[0]] <= self.sizes[message]:
                    return message
        return None


_MOST_INHERITED = 8
"""Bypassing multiplies the wanters of a groupcast problem. Leaving some out only weakens the bound."""
