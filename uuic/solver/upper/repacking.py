"""Local search for a packing, over a pool of pieces that the linear program found cheap."""

import math
from collections.abc import Iterable, Sequence

from uuic.algebra.graphs import adjacency
from uuic.model.clock import Clock
from uuic.solver import tuning
from uuic.solver.state.network import Packing, Piece
from uuic.solver.state.part import Part
from uuic.solver.upper.short_cycles import fill


def repack(part: Part, pieces: Iterable[Piece], prices: Sequence[float], clock: Clock, steps: int, enough: int) -> None:
    """For bundles of one message. Cover a free bundle by some piece, unless that displaces too much.

    A piece is worth what it saves, less a share of what it wastes at the LP's prices.
    """
    pool = [piece for piece in pieces if sum(prices[i] for i in piece.bundles) < piece.saving + tuning.REPACK_SLACK]
    members, savings, draw = (
        [piece.bundles for piece in pool],
        [piece.saving for piece in pool] + [0],
        part.random.random,
    )
    waste = [tuning.WASTE_WEIGHT * (sum(prices[i] for i in piece.bundles) - piece.saving) for piece in pool] + [0.0]
    worth = [saving - loss for saving, loss in zip(savings, waste)]
    through = adjacency(len(prices), ((bundle, p) for p, bundles in enumerate(members) for bundle in bundles))
    owner = [-1] * len(prices)
    saving, record, free = 0, 0, list[int]()
    best, owner_of, worth_of = None, owner.__getitem__, worth.__getitem__
    try:
        for step in range(steps):
            if not step & 255:
                clock.check()
                free = [bundle for bundle, p in enumerate(owner) if p < 0 and through[bundle]] or list(members[0])
                heat = tuning.REPACK_HEAT * (1 - 0.6 * step / steps)
            if record >= enough:
                break
            slot = int(draw() * len(free))
            if owner[bundle := free[slot]] >= 0:
                continue
            chosen = through[bundle][int(draw() * len(through[bundle]))]
            displaced = set(map(owner_of, members[chosen]))
            if worth[chosen] - sum(map(worth_of, displaced)) < heat * math.log(1 - draw()):
                continue
            displaced.discard(-1)
            for p in displaced:
                saving -= savings[p]
                for bundle in members[p]:
                    owner[bundle] = -1
                free += members[p]
            for bundle in members[chosen]:
                owner[bundle] = chosen
            saving += savings[chosen]
            if saving > record:
                record, best = saving, set(owner)
    finally:
        if best:
            packing = Packing(pool[p] for p in sorted(best) if p >= 0)
            part.offer_packing(packing)
    if best:
        part.offer_packing(fill(part.network, packing.copy(), clock))
