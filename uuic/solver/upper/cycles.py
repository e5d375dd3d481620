"""Packings in plain Python: cycles routed along an order, and clique covers."""

import math
from collections.abc import Iterator, Sequence
from heapq import heappop, heappush
from itertools import islice
from random import Random

from uuic.algebra.graphs import positions
from uuic.model.clock import Clock
from uuic.solver.state.network import Network, Packing, Piece, clique, cycle, place, room_for
from uuic.solver.state.part import Part
from uuic.solver.upper.short_cycles import fill


def shortest_paths(
    network: Network, source: int, lengths: Sequence[float], below: float, goals: Sequence[int] = ()
) -> dict[int, tuple[float, int, int]]:
    """Dijkstra: receiver → (distance, bundle into it, receiver before it), up to the first goal."""
    outgoing = network.outgoing
    settled: dict[int, tuple[float, int, int]] = {}
    best = {source: 0.0}
    heap = [(0.0, source, -1, -1)]
    while heap:
        distance, receiver, bundle, before = heappop(heap)
        if receiver in settled:
            continue
        settled[receiver] = (distance, bundle, before)
        if receiver in goals:
            break
        for bundle, wanter in outgoing[receiver]:
            further = distance + lengths[bundle]
            if further < best.get(wanter, below):
                best[wanter] = further
                heappush(heap, (further, wanter, bundle, receiver))
    return settled


def _closed_by(bundle: int, holder: int, paths: dict[int, tuple[float, int, int]]) -> Piece:
    bundles = [bundle]
    while paths[holder][1] >= 0:
        _, step, holder = paths[holder]
        bundles.append(step)
    return cycle(bundles[::-1])


def cycle_through(network: Network, bundle: int, lengths: Sequence[float]) -> Piece | None:
    holders, wanter, _, _ = network.bundles[bundle]
    paths = shortest_paths(network, wanter, lengths, math.inf, holders)
    last = next(reversed(paths))
    return _closed_by(bundle, last, paths) if last in holders else None


def short_cycles(network: Network, lengths: Sequence[float], below: float, clock: Clock) -> list[Piece]:
    """For each bundle, the shortest cycle through it if that is shorter than `below`."""
    found: dict[Piece, None] = {}
    for receiver, wanted in enumerate(network.wanted):
        clock.check()
        reach = below - min((lengths[bundle] for bundle in wanted), default=below)
        if reach <= 0:
            continue
        paths = shortest_paths(network, receiver, lengths, reach)
        for bundle in wanted:
            for holder in network.bundles[bundle].holders:
                if holder in paths and paths[holder][0] + lengths[bundle] < below:
                    found[_closed_by(bundle, holder, paths)] = None
    return list(found)


def all_cycles(network: Network, clock: Clock) -> Iterator[Piece]:
    """Every cycle that visits no receiver twice, each from its lowest receiver."""
    for start in range(network.receivers):
        path: list[int] = []
        visited = [start]
        stack = [iter(network.outgoing[start])]
        while stack:
            clock.check()
            step = next(stack[-1], None)
            if step is None:
                stack.pop()
                del visited[-1:], path[-1:]
            elif step[1] == start:
                yield cycle([*path, step[0]])
            elif (
                step[1] > start
                and step[1] not in visited
                and reaches(network, step[1], start, {*visited, *range(start)})
            ):
                path.append(step[0])
                visited.append(step[1])
                stack.append(iter(network.outgoing[step[1]]))


def reaches(network: Network, source: int, target: int, barred: set[int]) -> bool:
    """Whether a path leads to the target without passing through a barred receiver."""
    reached, seen = [source], {source}
    for receiver in reached:
        if receiver == target:
            return True
        fresh = {wanter for _, wanter in network.outgoing[receiver] if wanter == target or wanter not in barred} - seen
        seen |= fresh
        reached.extend(fresh)
    return False


def cycle_pool(network: Network, clock: Clock, most: int = 5000) -> tuple[list[Piece], bool]:
    """All cycles and True, or where there are too many, the shortest ones and False."""
    pool = list(islice(all_cycles(network, clock), most + 1))
    if len(pool) <= most:
        return pool, True
    return short_cycles(network, [1.0] * len(network.sizes), math.inf, clock), False


def _saturate(piece: Piece, copies: int, packing: Packing, spare: list[int], lengths: list[float]) -> None:
    place(piece, copies, packing, spare)
    for bundle in piece.bundles:
        if not spare[bundle]:
            lengths[bundle] = math.inf


def route(part: Part, clock: Clock, attempts: int) -> None:
    """Try to give every backward message a cycle of its own over forward messages.

    A packing meets the order's bound exactly when that succeeds. After a failed attempt the bundles
    that ran out grow dearer, and the messages that found no cycle go first.
    """
    network = part.network
    position = positions(part.order)
    waiting = network.backward(part.order)
    waiting.sort(key=lambda i: position[network.bundles[i].holders[0]] - position[network.bundles[i].wanter])
    toll = [1.0] * len(network.bundles)
    for bundle in waiting:
        toll[bundle] = math.inf
    for _ in range(attempts):
        packing, spare, lengths = Packing(), list(network.sizes), list(toll)
        for bundle in waiting:
            clock.check()
            while spare[bundle] and (piece := cycle_through(network, bundle, lengths)):
                _saturate(piece, room_for(piece, spare), packing, spare, lengths)
        part.offer_packing(packing)
        if part.closed:
            return
        part.offer_packing(fill(network, packing.copy(), clock))
        waiting.sort(key=lambda i: not spare[i])
        for bundle in waiting:
            if spare[bundle] and (piece := cycle_through(network, bundle, toll)):
                for crowded in piece.bundles:
                    toll[crowded] += 0 if spare[crowded] else 0.5 + part.random.random()


def clique_covers(network: Network, random: Random, clock: Clock, attempts: int) -> Iterator[Packing]:
    """Greedy packings of cliques. Only shared messages form large ones."""
    if not attempts:
        return
    holds = [set(held) for held in network.held]
    mutual = []
    for i, bundle in enumerate(network.bundles):
        clock.check()
        mutual.append({j for j in holds[bundle.wanter] if j != i and i in holds[network.bundles[j].wanter]})
    starts = sorted(range(len(mutual)), key=lambda i: len(mutual[i]))
    for _ in range(attempts):
        packing, spare = Packing(), list(network.sizes)
        for start in starts:
            while spare[start] and (candidates := {j for j in mutual[start] if spare[j]}):
                clock.check()
                members = [start]
                while candidates:
                    members.append(max(sorted(candidates), key=lambda j: len(mutual[j] & candidates)))
                    candidates &= mutual[members[-1]]
                piece = clique(members, network.field)
                place(piece, room_for(piece, spare), packing, spare)
        yield packing
        random.shuffle(starts)
