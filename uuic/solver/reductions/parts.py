"""Exact reductions of a network: loops, opposite pairs, strong components and blocks."""

from collections.abc import Iterator, Sequence

from uuic.algebra.fields import Field
from uuic.algebra.graphs import block_labels, grouped, positions, strong_labels
from uuic.solver.state.network import Bundle, Network, Packing, Piece, cycle, place, saving_of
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
            whole = [self._rest.bundles[i] for i in part.bundle_ids]
            wanters = dict(pair for own, b in zip(part.network.bundles, whole) for pair in zip(own.wanters, b.wanters))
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
        return self._rest.order_without(backward)


def settle_loops(network: Network, packing: Packing, spare: list[int]) -> None:
    """A message that all its wanters hold costs nothing."""
    for i, (holders, wanter, _, others) in enumerate(network.bundles):
        if wanter in holders and spare[i] and set(others).issubset(holders):
            place(Piece((i,), ((0,),) * (1 + len(others)), 1), spare[i], packing, spare)


def settle_opposites(network: Network, packing: Packing, spare: list[int]) -> None:
    """Two receivers that swap messages, which nobody else holds or wants, need one transmission."""
    waiting: dict[tuple[int, int], int] = {}
    for i, (holders, wanter, _, others) in enumerate(network.bundles):
        if spare[i] and len(holders) == 1 and not others:
            other = waiting.get((wanter, holders[0]))
            if other is not None and spare[other]:
                place(cycle([other, i]), min(spare[other], spare[i]), packing, spare)
            waiting[holders[0], wanter] = i


def cyclic(network: Network) -> list[tuple[int, Bundle]]:
    """The bundles that can save anything, each with the holders in its own strong component.

    A wanter outside that component holds nothing that helps, so its message must be sent uncoded. That can
    break further cycles.
    """
    alive = [i for i, size in enumerate(network.sizes) if size]
    while True:
        if not network.unicast:
            alive = _without_helpless(network, alive)
        component, kept, settled = strong_labels(network.successors(alive)), [], True
        for i in alive:
            holders, wanter, size, others = bundle = network.bundles[i]
            own = component[wanter]
            inside = tuple([holder for holder in holders if component[holder] == own])
            if inside and not (others and any(component[other] != own for other in others)):
                kept.append((i, bundle if len(inside) == len(holders) else Bundle(inside, wanter, size, others)))
            elif others:
                settled = False
        if settled:
            return kept
        alive = [i for i, _ in kept]


def _without_helpless(network: Network, alive: list[int]) -> list[int]:
    """Drop each bundle that has a wanter who holds nothing of what is left."""
    left = set(alive)
    holding = [len(left.intersection(held)) for held in network.held]
    helpless = [receiver for receiver, count in enumerate(holding) if not count]
    for receiver in helpless:
        for bundle in left.intersection(network.wanted[receiver]):
            left.remove(bundle)
            for holder in network.bundles[bundle].holders:
                holding[holder] -= 1
                if not holding[holder]:
                    helpless.append(holder)
    return sorted(left)


def split(network: Network) -> Iterator[Part]:
    """The blocks of the strong components. Holding a message across components never helps."""
    kept = cyclic(network)
    edges: list[tuple[int, int]] = []
    first_edge = []
    for _, (holders, wanter, _, others) in kept:
        first_edge.append(len(edges))
        # A ring through a bundle's receivers keeps them in one block.
        ring = list(dict.fromkeys((wanter, *others, *holders)))
        edges.extend(zip(ring, [*ring[1:], wanter] if len(ring) != 2 else ring[1:]))
    block = block_labels(network.receivers, edges)
    for members in grouped(block[edge] for edge in first_edge):
        yield Part(compact([kept[m][1] for m in members], network.field), [kept[m][0] for m in members])


def receivers_of(bundles: Sequence[Bundle]) -> list[int]:
    return sorted({receiver for b in bundles for receiver in (b.wanter, *b.others, *b.holders)})


def compact(bundles: Sequence[Bundle], field: Field) -> Network:
    present = receivers_of(bundles)
    if not present or present[-1] == len(present) - 1:
        return Network(len(present), bundles, field)
    number = {receiver: i for i, receiver in enumerate(present)}.__getitem__
    renumbered = (
        Bundle(tuple(map(number, holders)), number(wanter), size, others and tuple(map(number, others)))
        for holders, wanter, size, others in bundles
    )
    return Network(len(present), renumbered, field)
