"""Orders that prove held messages essential, which costs far less than a search."""

from collections.abc import Sequence

from uuic.algebra.graphs import positions
from uuic.model.clock import Clock
from uuic.solver import tuning
from uuic.solver.lower.acyclic_sets import peeled_order
from uuic.solver.lower.orders import Walk
from uuic.solver.reductions.parts import cyclic
from uuic.solver.state.network import Network
from uuic.solver.state.part import Part

Holding = tuple[int, int | None]
"""A bundle and one of its holders, or None for all of them."""


def essential_by_order(network: Network, order: Sequence[int], saving: int, whole: bool = True) -> list[Holding]:
    """The holdings where forgetting one message takes this order's cost below the saving."""
    backward = network.backward(order)
    if network.weight(backward) > saving:
        return []
    if whole:
        return [(i, None) for i in backward]
    place = positions(order)
    last = {i: max(place[wanter] for wanter in network.bundles[i].wanters) for i in backward}
    late = [(i, [holder for holder in network.bundles[i].holders if place[holder] >= last[i]]) for i in backward]
    return [(i, holders[0]) for i, holders in late if len(holders) == 1]


def all_essential(support: Network, order: Sequence[int], saving: int) -> bool:
    """Where each receiver holds as many as it wants, rotating an order keeps its cost.

    Every message is then backward in some rotation, so one tight order proves them all essential. So it
    does where no receiver holds two: one that forgets is helpless, and takes its whole component with it.
    """
    if not support.uniprior or support.weight(support.backward(order)) != saving:
        return False
    if support.unicast:
        return all(support.weight(held) == support.weight(wanted) for held, wanted in zip(support.held, support.wanted))
    return all(support.weight(held) <= 1 for held in support.held) and len(cyclic(support)) == len(support.sizes)


def witnessed(part: Part, saving: int, whole: bool, candidates: set[Holding], clock: Clock) -> set[Holding]:
    """Wander among the orders that meet the saving, for as long as they prove new candidates essential."""
    network, walk, found, idle = part.network, Walk(part, part.order), set[Holding](), 0
    while idle < tuning.IDLE_SWEEPS and found != candidates:
        before = len(found)
        if walk.cost == saving:
            part.offer_order(order := walk.order())
            found.update(candidates.intersection(essential_by_order(network, order, saving, whole)))
        idle = 0 if len(found) > before else idle + 1
        walk.sweep(tuning.WITNESS_HEAT, clock)
    misses, forward = 0, set(range(len(network.bundles))).difference(network.backward(part.order))
    if found != candidates:  # a walk never reaches a bipartite graph's other side
        found.update(
            candidates.intersection(essential_by_order(network, network.order_without(forward), saving, whole))
        )
    for holding in sorted(candidates) if whole and network.unicast and not network.uniprior else ():
        if holding not in found and misses < tuning.IDLE_SWEEPS:
            found.update(
                candidates.intersection(essential_by_order(network, peeled_order(network, clock, holding[0]), saving))
            )
            misses += holding not in found
    return found
