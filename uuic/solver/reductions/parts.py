"""Exact reductions of a network: loops, opposite pairs, strong components and blocks."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

from uuic.algebra.fields import Field
from uuic.algebra.graphs import block_labels, grouped, positions, strong_labels
from uuic.model.clock import Clock, OutOfTime
from uuic.solver import tuning
from uuic.solver.reductions.kernel import Kernel, is_worth_reducing
from uuic.solver.state.network import Bundle, Network, Packing, Piece, cycle, place, saving_of
from uuic.solver.state.part import Part


class Reduction:
    """A network as pieces that some optimal code has, plus parts whose savings add."""

    def __init__(self, network: Network, clock: Clock | None = None) -> None:
        """With a clock, large parts are reduced further, and a huge network is left whole if time runs out."""
        self.settled = Packing()
        spare = list(network.sizes)
        settle_loops(network, self.settled, spare)
        settle_opposites(network, self.settled, spare)
        self.network, self.loops_and_swaps = network, self.settled.copy()
        self._rest = network.resized(spare) if self.settled else network
        self._cut: list[int] = []
        """A bundle of each component that is one cycle. Such a component is settled at once."""
        self.own_parts: list[Part] = []
        self.kernels: list[tuple[Part, Kernel, Reduction]] = []
        """Parts whose kernels are searched in their place."""
        tick = clock.check if clock and len(spare) > tuning.HUGE else _no_limit
        try:
            kept = self._without_rings(cyclic(self._rest, tick))
            parts = list(blocks(self._rest, kept, tick))
        except OutOfTime:
            parts, self._cut = [Part(self._rest, list(range(len(spare))), list(range(network.receivers)))], []
            self._rings, clock = Packing(), None
        self.settled.update(self._rings)
        self._settled_saving = saving_of(self.settled)
        for part in parts:
            self._add(part, clock)
        self.parts: list[Part] = [*self.own_parts, *(part for _, _, inner in self.kernels for part in inner.parts)]

    def _without_rings(self, kept: list[tuple[int, Bundle]]) -> list[tuple[int, Bundle]]:
        self._rings, onward, loads = Packing(), {}, [0] * self._rest.receivers
        for i, (holders, wanter, _, others) in kept:
            onward[holders[0]] = i
            load = 1 if len(holders) + len(others) == 1 else 3  # a ring's receiver has two ends of plain bundles
            for receiver in (wanter, *holders, *others):
                loads[receiver] += load
        bundles, in_rings = self._rest.bundles, set[int]()
        for start in list(onward):
            ring, receiver = [], start
            while loads[receiver] == 2:
                loads[receiver] = 0
                ring.append(onward[receiver])
                receiver = bundles[ring[-1]].wanter
            if ring and receiver == start:
                self._cut.append(min(ring, key=self._rest.sizes.__getitem__))
                self._rings[cycle(ring)] = self._rest.sizes[self._cut[-1]]
                in_rings.update(ring)
        return [entry for entry in kept if entry[0] not in in_rings] if in_rings else kept

    def _add(self, part: Part, clock: Clock | None) -> None:
        if clock and len(part.bundle_ids) > tuning.LARGE and is_worth_reducing(part.network):
            with suppress(OutOfTime):
                kernel = Kernel(part.network, clock)
                inner = Reduction(kernel.network)
                self.kernels.append((part, kernel, inner))
                self._settled_saving += kernel.loops.total() + inner._settled_saving
                return
        self.own_parts.append(part)

    @property
    def saving(self) -> int:
        return self._settled_saving + sum(part.saving for part in self.parts)

    @property
    def ceiling(self) -> int:
        return self._settled_saving + sum(part.ceiling for part in self.parts)

    def suggest(self, order: Sequence[int]) -> None:
        """Let each part start from an order of all receivers, if that is better than its own."""
        rank = positions(order)
        for part in self.own_parts:
            whole = [self._rest.bundles[i] for i in part.bundle_ids]
            wanters = dict(pair for own, b in zip(part.network.bundles, whole) for pair in zip(own.wanters, b.wanters))
            if len(wanters) == part.network.receivers:
                part.offer_order(sorted(wanters, key=lambda receiver: rank[wanters[receiver]]))

    def packing(self) -> Packing:
        lifted = self.settled.copy()
        found = [(part, part.packing) for part in self.own_parts]
        for part, packing in [*found, *((part, kernel.lift(inner.packing())) for part, kernel, inner in self.kernels)]:
            for piece, copies in packing.items():
                lifted[piece.renumbered(part.bundle_ids)] += copies
        return lifted

    def backward(self) -> list[int]:
        """Bundles that meet every cycle which the loops and swaps leave."""
        backward = [part.bundle_ids[i] for part in self.own_parts for i in part.network.backward(part.order)]
        for part, kernel, inner in self.kernels:
            backward += [part.bundle_ids[i] for i in kernel.lift_backward(kernel.network.backward(inner.order()))]
        return [*backward, *self._cut]

    def order(self) -> list[int]:
        """One order as good as the parts' own. Any order has half of each opposite pair backward."""
        return self._rest.order_without(self.backward())


def _no_limit() -> None:
    """Small networks are reduced whole, whatever the time limit."""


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


def cyclic(network: Network, tick: Callable[[], None] = _no_limit) -> list[tuple[int, Bundle]]:
    """The bundles that can save anything, each with the holders in its own strong component.

    A wanter outside that component holds nothing that helps, so its message must be sent uncoded. That can
    break further cycles.
    """
    alive = [i for i, size in enumerate(network.sizes) if size]
    while True:
        if not network.unicast:
            alive = _without_helpless(network, alive)
        tick()
        component, kept, settled = strong_labels(network.successors(alive)), [], True
        tick()
        if len(set(component)) == 1 and all(network.bundles[i].holders for i in alive):
            return [(i, network.bundles[i]) for i in alive]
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
    return blocks(network, cyclic(network), _no_limit)


def blocks(network: Network, kept: list[tuple[int, Bundle]], tick: Callable[[], None]) -> Iterator[Part]:
    if not kept:
        return
    tick()
    edges: list[tuple[int, int]] = []
    first_edge = []
    for _, (holders, wanter, _, others) in kept:
        first_edge.append(len(edges))
        # A ring through a bundle's receivers keeps them in one block.
        ring = list(dict.fromkeys((wanter, *others, *holders)))
        edges.extend(zip(ring, [*ring[1:], wanter] if len(ring) != 2 else ring[1:]))
    tick()
    block = block_labels(network.receivers, edges)
    for members in grouped(block[edge] for edge in first_edge):
        tick()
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
