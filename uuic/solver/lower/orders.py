"""Local search for an order of the receivers with few backward messages."""

import math
from collections.abc import Sequence

from uuic.algebra.graphs import positions
from uuic.model.clock import Clock
from uuic.solver.state.part import Part


class Walk:
    """An order under one move: take a receiver out, and put it back in some gap.

    Receivers have real-valued keys, so a move costs only that receiver's degree.
    """

    def __init__(self, part: Part, order: Sequence[int]) -> None:
        network = part.network
        self._random = part.random.random
        self.cost = network.weight(network.backward(order))
        self._keys = [float(place) for place in positions(order)]
        # Passing a sole holder turns its bundle forward; passing a wanter turns one backward.
        self._steps: list[list[tuple[int, int]]] = [[] for _ in order]
        self._shared: list[list[tuple[tuple[int, ...], tuple[int, ...], int]]] = [[] for _ in order]
        for holders, wanter, size, others in network.bundles:
            if len(holders) == 1 and not others:
                self._steps[wanter].append((holders[0], -size))
                self._steps[holders[0]].append((wanter, size))
            else:
                for receiver in dict.fromkeys((wanter, *others, *holders)):
                    self._shared[receiver].append((holders, (wanter, *others), size))

    def order(self) -> list[int]:
        return sorted(range(len(self._keys)), key=self._keys.__getitem__)

    def _shared_steps(self, receiver: int) -> list[tuple[float, int]]:
        keys = self._keys
        own, keys[receiver] = keys[receiver], -1.0
        at, steps = keys.__getitem__, []
        for holders, wanters, size in self._shared[receiver]:
            last_holder, last_wanter = max(map(at, holders)), max(map(at, wanters))
            if receiver in holders:
                if last_holder < last_wanter:
                    steps.append((last_wanter, size))
            elif last_wanter <= last_holder:
                steps.append((last_holder, -size))
        keys[receiver] = own
        return steps

    def sweep(self, temperature: float, clock: Clock) -> None:
        """Move each receiver once, choosing gaps with Boltzmann weights."""
        keys, draw, log = self._keys, self._random, math.log
        end = float(len(keys))
        for receiver, neighbours in enumerate(self._steps):
            if not receiver & 63:
                clock.check()
            steps = [(keys[other], change) for other, change in neighbours]
            if self._shared[receiver]:
                steps.extend(self._shared_steps(receiver))
            steps.sort()
            steps.append((end, 0))
            here, left = keys[receiver], -1.0
            level = current = chosen = 0
            best, low, high = math.inf, here, here
            for right, change in steps:
                if right > left:
                    if left <= here:
                        current = level
                    # Gumbel noise makes the minimum a sample; far-off gaps are not worth a draw.
                    if level < best + 8 * temperature:
                        score = level + temperature * log(-log(draw() or 0.5))
                        if score < best:
                            best, chosen, low, high = score, level, left, right
                level += change
                left = right
            keys[receiver] = low + (high - low) * (0.01 + 0.98 * draw())
            self.cost += chosen - current
        self._keys = [float(place) for place in positions(self.order())]


def anneal(part: Part, clock: Clock, sweeps: int, start: Sequence[int] | None = None, heat: float = 0.3) -> None:
    """Cool from `heat`, in units of a typical bundle, and keep the best order on the way."""
    walk = Walk(part, part.order if start is None else start)
    typical = sum(part.network.sizes) / len(part.network.sizes)
    for sweep in range(sweeps):
        if part.order_is_best:
            return
        left = 1 - sweep / sweeps
        walk.sweep(0.01 if left < 0.1 or sweep >= sweeps - 2 else typical * heat * (0.35 + 0.65 * left), clock)
        if walk.cost < part.order_cost:
            part.offer_order(walk.order())
