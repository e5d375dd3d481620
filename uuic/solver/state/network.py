"""Networks of bundles, and the pieces of code that are packed into them."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from uuic.algebra.graphs import adjacency, positions


class Bundle(NamedTuple):
    holders: tuple[int, ...]
    wanter: int
    size: int


class Network:
    def __init__(self, receivers: int, bundles: Iterable[Bundle]) -> None:
        self.receivers = receivers
        self.bundles = list(bundles)
        self.sizes = [bundle.size for bundle in self.bundles]

    @cached_property
    def held(self) -> list[list[int]]:
        """For each receiver, the bundles that it holds."""
        pairs = ((holder, i) for i, bundle in enumerate(self.bundles) for holder in bundle.holders)
        return adjacency(self.receivers, pairs)

    @cached_property
    def wanted(self) -> list[list[int]]:
        return adjacency(self.receivers, ((bundle.wanter, i) for i, bundle in enumerate(self.bundles)))

    @cached_property
    def outgoing(self) -> list[list[tuple[int, int]]]:
        """For each receiver, `(bundle, its wanter)` for the bundles that it holds."""
        return [[(i, self.bundles[i].wanter) for i in held] for held in self.held]

    @cached_property
    def uniprior(self) -> bool:
        return all(len(bundle.holders) <= 1 for bundle in self.bundles)

    def successors(self, bundles: Iterable[int] | None = None) -> list[list[int]]:
        chosen = self.bundles if bundles is None else [self.bundles[i] for i in bundles]
        return adjacency(self.receivers, ((holder, b.wanter) for b in chosen for holder in b.holders))

    def backward(self, order: Sequence[int]) -> list[int]:
        place = positions(order)
        return [
            i
            for i, (holders, wanter, _) in enumerate(self.bundles)
            if any(place[holder] >= place[wanter] for holder in holders)
        ]

    def weight(self, bundles: Iterable[int]) -> int:
        return sum(self.sizes[i] for i in bundles)

    def resized(self, sizes: Iterable[int]) -> "Network":
        return Network(self.receivers, (Bundle(b[0], b[1], size) for b, size in zip(self.bundles, sizes)))


class Piece(NamedTuple):
    """A fitting matrix over slots, each filled by one message of a bundle."""

    bundles: tuple[int, ...]
    uses: tuple[tuple[int, ...], ...]
    """For each slot, the slots that its wanter XORs away: the row's off-diagonal ones."""
    saving: int

    def renumbered(self, bundle_ids: Sequence[int]) -> "Piece":
        return Piece(tuple(bundle_ids[i] for i in self.bundles), self.uses, self.saving)


Packing = Counter[Piece]


def cycle(bundles: Sequence[int]) -> Piece:
    """The wanter of each bundle holds the next. Rotations of one cycle give equal pieces."""
    first, length = bundles.index(min(bundles)), len(bundles)
    return Piece((*bundles[first:], *bundles[:first]), tuple(((i + 1) % length,) for i in range(length)), 1)


def clique(bundles: Sequence[int]) -> Piece:
    """The wanter of each bundle holds all the others, so one XOR serves them all."""
    slots = range(len(bundles))
    return Piece(tuple(sorted(bundles)), tuple(tuple(j for j in slots if j != i) for i in slots), len(slots) - 1)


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
