"""The two classical bounds for their own sake: the best order, and the best packing of cycles alone."""

from collections.abc import Sequence
from contextlib import suppress

from uuic.model.clock import Clock, OutOfTime
from uuic.model.problem import Problem
from uuic.solver.lower.orders import anneal
from uuic.solver.programs.integer import cut_exactly, pack_exactly
from uuic.solver.programs.relaxation import Relaxation
from uuic.solver.reductions.parts import Reduction
from uuic.solver.state.bundling import Bundling
from uuic.solver.state.network import Packing
from uuic.solver.state.part import Part
from uuic.solver.upper.cycles import cycle_pool, route
from uuic.solver.upper.short_cycles import fill

_NODES = 100_000


class ClassicalBounds:
    """Orders and cycles in plain Python at first. Each `prove` method goes on to the optimum."""

    def __init__(self, problem: Problem, clock: Clock, order: Sequence[str] = ()) -> None:
        """`order` is a good order of the receivers' names, if one is known."""
        self._messages, self.reduction = len(problem.messages), Reduction(Bundling(problem).network)
        if order:
            number = {receiver.name: i for i, receiver in enumerate(problem.receivers)}
            self.reduction.suggest([number[name] for name in order])
        with suppress(OutOfTime):
            for part in self.reduction.parts:
                if not part.network.unicast:
                    anneal(part, clock, 40)
                    continue
                part.offer_packing(fill(part.network, Packing(), clock))
                for sweeps in (10, 40):
                    if not part.closed:
                        anneal(part, clock, sweeps)
                        route(part, clock, 4)

    @property
    def acyclic(self) -> int:
        return self._messages - self.reduction.ceiling

    @property
    def cycles(self) -> int:
        return self.reduction.saving

    def prove_order(self, clock: Clock) -> bool:
        with suppress(OutOfTime):
            for part in self.reduction.parts:
                if not part.order_is_best and part.network.unicast:
                    with Relaxation(part) as relaxation:
                        relaxation.add(part.packing)
                        relaxation.solve(clock)
                        relaxation.dive_order(clock, 30)
                        cut_exactly(part, list(relaxation.pool), clock, _NODES)
        return all(part.order_is_best for part in self.reduction.parts)

    def prove_cycles(self, clock: Clock) -> bool:
        try:
            proofs = [part.closed or _pack_cycles(part, clock) for part in self.reduction.parts]
        except OutOfTime:
            return False
        return all(proofs)


def _pack_cycles(part: Part, clock: Clock) -> bool:
    with Relaxation(part) as relaxation:
        relaxation.add(part.packing)
        relaxation.solve(clock)
        relaxation.dive_packing(clock)
        if relaxation.shares and part.saving == relaxation.whole:
            return True
        pool, complete = cycle_pool(part.network, clock)
        relaxation.add(pool)
        return (pack_exactly(relaxation, clock, _NODES) and complete) or part.saving == relaxation.whole
