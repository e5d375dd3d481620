"""Exact reductions of a network: loops, opposite pairs, strong components and blocks."""

from collections.abc import Iterator, Sequence

from uuic.algebra.graphs import block_labels, depth_first_order, grouped, positions, strong_labels
from uuic.solver.state.network import Bundle, Network, Packing, cycle, place, saving_of
from uuic.solver.state.part import Part


class Reduction:
    """A network as pieces that some optimal code has, plus parts whose savings add."""

    def __init__(self, network: Network) -> None:
        self.settled = Packing()
        spare = list(network.sizes)
        settle_loops(network, self.settled, spare)
        settle_opposites(network, self.settled, spare)
        self._settled_saving = saving_of(self.settled)
        self._rest = network.resized(spare)
        self.parts = list(split(self._rest))

    @property
    def saving(self) -> int:
        return self._settled_saving + sum(part.saving for part in self.parts)

    @property
    def ceiling(self) -> int:
        return self._settled_saving + sum(part.ceiling for part in self.parts)

    def suggest(self, order: Sequence[int]) -> None:
        """Let each part start from an order of all receivers, if that is better than its own."""
        rank = positions(order)
        for part in self.parts:
            wanters = {b.wanter: self._rest.bundles[i].wanter for b, i in zip(part.network.bundles, part.bundle_ids)}
            if len(wanters) == part.network.receivers:
                part.offer_order(sorted(wanters, key=lambda receiver: rank[wanters[receiver]]))

    def packing(self) -> Packing:
        lifted = self.settled.copy()
        for part in self.parts:
            for piece, copies in part.packing.items():
                lifted[piece.renumbered(part.bundle_ids)] += copies
        return lifted

    def order(self) -> list[int]:
        """One order as good as the parts' own. Any order has half of each opposite pair backward."""
        backward = {part.bundle_ids[i] for part in self.parts for i in part.network.backward(part.order)}
        forward = (i for i, size in enumerate(self._rest.sizes) if size and i not in backward)
        return depth_first_order(self._rest.successors(forward))


def settle_loops(network: Network, packing: Packing, spare: list[int]) -> None:
    """A message that its wanter holds costs nothing."""
    for i, bundle in enumerate(network.bundles):
        if spare[i] and bundle.wanter in bundle.holders:
            place(cycle([i]), spare[i], packing, spare)


def settle_opposites(network: Network, packing: Packing, spare: list[int]) -> None:
    """Two receivers that swap messages, which nobody else holds, need one transmission."""
    waiting: dict[tuple[int, int], int] = {}
    for i, (holders, wanter, _) in enumerate(network.bundles):
        if spare[i] and len(holders) == 1:
            other = waiting.get((wanter, holders[0]))
            if other is not None and spare[other]:
                place(cycle([other, i]), min(spare[other], spare[i]), packing, spare)
            waiting[holders[0], wanter] = i


def split(network: Network) -> Iterator[Part]:
    """The blocks of the strong components. Holding a message across components never helps."""
    alive = [i for i, size in enumerate(network.sizes) if size]
    component = strong_labels(network.successors(alive))
    kept: list[tuple[int, Bundle]] = []
    edges: list[tuple[int, int]] = []
    first_edge = []
    for i in alive:
        holders, wanter, size = network.bundles[i]
        inside = tuple(holder for holder in holders if component[holder] == component[wanter])
        if inside:
            kept.append((i, Bundle(inside, wanter, size)))
            first_edge.append(len(edges))
            # A ring through a bundle's receivers keeps them in one block.
            edges.extend(zip((wanter, *inside), (*inside, wanter)))
    block = block_labels(network.receivers, edges)
    for members in grouped(block[edge] for edge in first_edge):
        yield Part(compact([kept[m][1] for m in members]), [kept[m][0] for m in members])


def receivers_of(bundles: Sequence[Bundle]) -> list[int]:
    return sorted({receiver for b in bundles for receiver in (b.wanter, *b.holders)})


def compact(bundles: Sequence[Bundle]) -> Network:
    present = receivers_of(bundles)
    number = {receiver: i for i, receiver in enumerate(present)}
    renumbered = (Bundle(tuple(number[h] for h in b.holders), number[b.wanter], b.size) for b in bundles)
    return Network(len(present), renumbered)
