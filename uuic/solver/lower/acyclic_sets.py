"""Large acyclic sets of a side-information graph: greedily, and by the search of Galinier, Lemamou and Bouzidi."""

import math
from heapq import heapify, heappop, heappush

from uuic.algebra.gf2 import bits, vector_of
from uuic.algebra.graphs import positions
from uuic.model.clock import Clock
from uuic.solver import tuning
from uuic.solver.state.masks import Masks
from uuic.solver.state.network import Network
from uuic.solver.state.part import Part


def peeled_order(network: Network, clock: Clock, excluded: int | None = None) -> list[int]:
    """Keep bypassing the vertex with fewest paths through it. This is exact on long rings, where a walk is slow."""
    holds = [set(network.held[bundle.wanter]) for bundle in network.bundles]
    users = [{user for holder in bundle.holders for user in network.wanted[holder]} for bundle in network.bundles]
    outside, left = set(range(len(holds))), set(range(len(holds)))
    heapify(queue := [(len(holds[v]) * len(users[v]), v) for v in left])

    def remove(vertex: int) -> None:
        left.remove(vertex)
        for sides, others in ((users, holds[vertex]), (holds, users[vertex])):
            for other in others - {vertex}:
                sides[other].remove(vertex)
                heappush(queue, (len(holds[other]) * len(users[other]), other))

    if excluded is not None:
        remove(excluded)
    while queue:
        paths, vertex = heappop(queue)
        if vertex not in left or paths > (now := len(holds[vertex]) * len(users[vertex])):
            continue
        if paths < now:
            heappush(queue, (now, vertex))
            continue
        clock.check()
        for looped in sorted(holds[vertex] & users[vertex]):
            remove(looped)
        if vertex not in left:
            continue  # its wanter holds it
        if len(holds[vertex]) * len(users[vertex]) > tuning.MOST_PEELED_PATHS:
            break
        for user in users[vertex]:
            holds[user] |= holds[vertex]
        for held in holds[vertex]:
            users[held] |= users[vertex]
        remove(vertex)
        outside.remove(vertex)
    return network.order_without(outside)


def grow_acyclic(part: Part, masks: Masks, clock: Clock, sweeps: int) -> None:
    """Put an outside vertex into the set's order, and throw out those that it would close a cycle with."""
    network, draw, size = part.network, part.random.random, len(masks.holds)
    place, outside = positions(part.order), network.backward(part.order)
    keys = [float(place[bundle.wanter]) for bundle in network.bundles]  # a user comes before what it holds
    inside = (1 << size) - 1 - vector_of(outside)
    best, fewest, key = inside, len(outside), keys.__getitem__
    try:
        for sweep in range(sweeps):
            clock.check()
            heat = tuning.ACYCLIC_HEAT * (1 - 0.5 * (sweep % 20) / 20)
            for _ in range(size):
                slot = int(draw() * len(outside))
                vertex = outside[slot]
                allowed = 1 - heat * math.log(1 - draw())
                held, users = masks.holds[vertex] & inside, masks.users[vertex] & inside
                evicted = held & users
                if evicted.bit_count() > allowed:
                    continue
                if held == users:
                    at = size * draw()
                else:
                    at, more = _cheapest_gap(keys, list(bits(users ^ evicted)), list(bits(held ^ evicted)), draw())
                    evicted |= more
                    if evicted.bit_count() > allowed:
                        continue
                keys[vertex], inside = at, inside ^ evicted | 1 << vertex
                outside[slot] = outside[-1]
                outside[-1:] = bits(evicted)
                if len(outside) < fewest:
                    best, fewest = inside, len(outside)
                    if fewest <= max(part.saving, part.order_floor, 1):
                        return
            keys[:] = map(float, positions(sorted(range(size), key=key)))
    finally:
        if fewest < part.order_cost:
            part.offer_order(network.order_without(bits(best ^ (1 << size) - 1)))


def _cheapest_gap(keys: list[float], users: list[int], held: list[int], chance: float) -> tuple[float, int]:
    """A key after the users and before the held, and the fewest of either that are then on the wrong side."""
    marks = sorted([*((keys[v], 1, v) for v in users), *((keys[v], -1, v) for v in held)])
    wrong = least = len(users)
    gap = 0
    for passed, (_, step, _) in enumerate(marks, 1):
        wrong -= step
        if wrong < least or (wrong == least and chance < 0.5):
            least, gap = wrong, passed
    low, high = marks[gap - 1][0] if gap else -1.0, marks[gap][0] if gap < len(marks) else float(len(keys))
    evicted = vector_of(v for i, (_, step, v) in enumerate(marks) if (i < gap) == (step < 0))
    return low + (high - low) * (0.25 + chance / 2), evicted
