"""Codes for messages with several wanters, where a cycle serves only one of them."""

from collections.abc import Iterator

from uuic.algebra.spans import Vector
from uuic.model.clock import Clock
from uuic.solver.reductions.parts import cyclic
from uuic.solver.state.demands import Demands
from uuic.solver.state.network import Bundle, Network, Packing, place, room_for
from uuic.solver.state.part import Part
from uuic.solver.upper.cycles import clique_covers


def one_saved(network: Network) -> Packing:
    """Where every wanter holds something, the messages' differences are enough. That is optimal for single uniprior."""
    demands = Demands(network.resized(min(1, size) for size in network.sizes))
    return demands.packing({message: {0: 1} for message in range(len(demands.bundle_of))})


def closed_sets(part: Part, clock: Clock) -> Packing:
    """Pack small sets in which every wanter holds something. They are to groupcast what cycles are to unicast."""
    network, packing, spare = part.network, Packing(), list(part.network.sizes)
    while core := _closed_within(network, spare):
        for bundle in part.random.sample(sorted(core), len(core)):
            clock.check()
            if bundle in core:
                core = _closed_within(network, [i in core and i != bundle for i in range(len(spare))]) or core
        for piece in one_saved(network.resized(i in core for i in range(len(spare)))):
            place(piece, room_for(piece, spare), packing, spare)
    return packing


def _closed_within(network: Network, sizes: list[int] | list[bool]) -> set[int]:
    return {i for i, _ in cyclic(network.resized(sizes))}


def merged_covers(part: Part, clock: Clock, attempts: int) -> Iterator[Packing]:
    """Cover the demands by cliques, as if each were for a message of its own, and drop what is then redundant.

    In coded caching this gives the known optimum. Signs alternate, which that needs in odd characteristic.
    """
    demands = Demands(part.network)
    holders = [part.network.bundles[demands.bundle_of[message]].holders for message, _ in demands.all]
    # A demand whose wanter holds the message needs no transmission.
    apart = part.network.changed(Bundle(h, w, int(w not in h)) for h, w in zip(holders, demands.wanters))
    field = part.network.field
    for cover in clique_covers(apart, part.random, clock, attempts):
        rows: list[Vector] = [{m: 1} if m in held else {} for m, held in demands.all]
        for piece in cover:
            members = sorted(piece.bundles, key=demands.wanters.__getitem__)
            for i, own in enumerate(members):
                for j, other in enumerate(members):
                    if i != j:
                        field.add_multiple(
                            rows[own], 1 if (i + j) % 2 else field.negative(1), {demands.all[other][0]: 1}
                        )
        yield demands.packing(demands.null_vectors(rows))
