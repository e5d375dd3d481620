"""Networks of bundles, and the pieces of code that are packed into them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from heapq import heappop, heappush
from typing import NamedTuple

from uuic.algebra.fields import Field
from uuic.algebra.graphs import adjacency, depth_first_order, positions
from uuic.algebra.spans import Vector


class Bundle(NamedTuple):
    holders: tuple[int, ...]
    wanter: int
    size: int
    others: tuple[int, ...] = ()
    """Its further wanters, in a groupcast problem."""

    @property
    def wanters(self) -> tuple[int, ...]:
        return self.wanter, *self.others


class Network:
    def __init__(self, receivers: int, bundles: Iterable[Bundle], field: Field) -> None:
        self.receivers, self.field = receivers, field
        self.bundles = list(bundles)
        self.sizes = [bundle.size for bundle in self.bundles]

    @cached_property
    def held(self) -> list[list[int]]:
        """For each receiver, the bundles that it holds."""
        pairs = ((holder, i) for i, bundle in enumerate(self.bundles) for holder in bundle.holders)
        return adjacency(self.receivers, pairs)

    @cached_property
    def wanted(self) -> list[list[int]]:
        pairs = ((wanter, i) for i, bundle in enumerate(self.bundles) for wanter in (bundle.wanter, *bundle.others))
        return adjacency(self.receivers, pairs)

    @cached_property
    def unicast(self) -> bool:
        return not any(bundle.others for bundle in self.bundles)

    @cached_property
    def outgoing(self) -> list[list[tuple[int, int]]]:
        """For each receiver, `(bundle, its wanter)` for the bundles that it holds."""
        return [[(i, self.bundles[i].wanter) for i in held] for held in self.held]

    @cached_property
    def uniprior(self) -> bool:
        return all(len(bundle.holders) <= 1 for bundle in self.bundles)

    def successors(self, bundles: Iterable[int] | None = None) -> list[list[int]]:
        chosen = self.bundles if bundles is None else [self.bundles[i] for i in bundles]
        successors: list[list[int]] = [[] for _ in range(self.receivers)]
        for holders, wanter, _, others in chosen:
            for holder in holders:
                successors[holder].append(wanter)
                if others:
                    successors[holder].extend(others)
        return successors

    def backward(self, order: Sequence[int]) -> list[int]:
        place = positions(order)
        at = place.__getitem__
        return [
            i
            for i, (holders, wanter, _, others) in enumerate(self.bundles)
            if holders
            and (place[holders[0]] if len(holders) == 1 else max(map(at, holders)))
            >= (max(place[wanter], *map(at, others)) if others else place[wanter])
        ]

    def order_without(self, removed: Iterable[int]) -> list[int]:
        """An order in which only the removed bundles are backward, if they meet every cycle."""
        gone = set(removed)
        if self.unicast:
            return depth_first_order(self.successors(i for i, size in enumerate(self.sizes) if size and i not in gone))
        return self._peeled(gone | {i for i, size in enumerate(self.sizes) if not size})

    def _peeled(self, gone: set[int]) -> list[int]:
        """Built from the end: next comes the receiver that still holds least, and what it wants is then known."""
        load = [self.weight(i for i in held if i not in gone) for held in self.held]
        heap, placed = sorted((weight, receiver) for receiver, weight in enumerate(load)), dict[int, None]()
        while heap:
            weight, receiver = heappop(heap)
            if weight == load[receiver] and receiver not in placed and not gone.issuperset(self.wanted[receiver]):
                placed[receiver] = None
                for bundle in {*self.held[receiver], *self.wanted[receiver]} - gone:
                    gone.add(bundle)
                    for holder in self.bundles[bundle].holders:
                        load[holder] -= self.sizes[bundle]
                        heappush(heap, (load[holder], holder))
        return [*(receiver for receiver in range(self.receivers) if receiver not in placed), *reversed(placed)]

    def weight(self, bundles: Iterable[int]) -> int:
        return sum(self.sizes[i] for i in bundles)

    def resized(self, sizes: Iterable[int]) -> "Network":
        return self.changed(
            b if b.size == size else Bundle(b[0], b[1], size, b[3]) for b, size in zip(self.bundles, sizes)
        )

    def changed(self, bundles: Iterable[Bundle]) -> "Network":
        return Network(self.receivers, bundles, self.field)


class Piece(NamedTuple):
    """A fitting matrix over slots, each filled by one message of a bundle. It has a row for each demand."""

    bundles: tuple[int, ...]
    uses: tuple[tuple[int, ...], ...]
    """For each row, the slots that its wanter takes away."""
    saving: int
    weights: tuple[tuple[int, ...], ...] = ()
    """A row is its slot minus these multiples of those that it uses. If this is empty, all are 1."""

    def renumbered(self, bundle_ids: Sequence[int]) -> "Piece":
        return Piece(tuple(bundle_ids[i] for i in self.bundles), self.uses, self.saving, self.weights)

    def demands(self, network: Network) -> list[tuple[int, int]]:
        """Each row's slot and wanter."""
        return [(slot, wanter) for slot, i in enumerate(self.bundles) for wanter in network.bundles[i].wanters]

    def terms(self) -> list[Vector]:
        """For each row, the slots that it uses with their weights."""
        if self.weights:
            return [dict(zip(used, weights)) for used, weights in zip(self.uses, self.weights)]
        return [dict.fromkeys(used, 1) for used in self.uses]


Packing = Counter[Piece]


def cycle(bundles: Sequence[int]) -> Piece:
    """The wanter of each bundle holds the next. Rotations of one cycle give equal pieces."""
    first, length = bundles.index(min(bundles)), len(bundles)
    return Piece((*bundles[first:], *bundles[:first]), tuple(((i + 1) % length,) for i in range(length)), 1)


def clique(bundles: Sequence[int], field: Field) -> Piece:
    """The wanter of each bundle holds all the others, so one sum serves them all."""
    slots = range(len(bundles))
    weights = () if field.prime == 2 else ((field.negative(1),) * (len(slots) - 1),) * len(slots)
    return Piece(
        tuple(sorted(bundles)), tuple(tuple(j for j in slots if j != i) for i in slots), len(slots) - 1, weights
    )


def saving_of(packing: Packing) -> int:
    return sum(piece.saving * copies for piece, copies in packing.items())


def room_for(piece: Piece, spare: Sequence[int]) -> int:
    return min(spare[bundle] // needed for bundle, needed in Counter(piece.bundles).items())


def place(piece: Piece, copies: int, packing: Packing, spare: list[int]) -> None:
    """Add copies of a piece, or remove them if the number is negative."""
    for bundle in piece.bundles:
        spare[bundle] -= copies
    packing[piece] += copies
    if not packing[piece]:
        del packing[piece]


def spare_after(network: Network, packing: Packing) -> list[int]:
    spare = list(network.sizes)
    for piece, copies in packing.items():
        for bundle in piece.bundles:
            spare[bundle] -= copies
    return spare
