"""The order in which methods are tried, from the cheapest up.

Each stage is announced by a `yield` just before it runs, and the driver stops asking once a part is
closed. So an engine is loaded only when everything before it has left a gap. Budgets count steps and
never seconds, which makes a run repeatable.
"""

from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import ExitStack
from itertools import count

from uuic.engines.sat import Outcome
from uuic.model.clock import Clock
from uuic.solver.lower.orders import anneal
from uuic.solver.programs.integer import cut_exactly, pack_exactly
from uuic.solver.programs.relaxation import Relaxation
from uuic.solver.reductions.parts import Reduction
from uuic.solver.sat.search import Search, searchable
from uuic.solver.state.network import Packing, Piece
from uuic.solver.state.part import Part
from uuic.solver.upper.cycles import cliques, fill, route
from uuic.solver.upper.local_codes import improve_region, single_copy_pieces

GREEDY = "cycles and orders"
LINEAR = "linear program"
INTEGER = "integer program"
SAT = "SAT search"

_SMALL = 130
"""Bundles up to which exact methods usually beat more heuristics."""


def run(
    reduction: Reduction,
    clock: Clock,
    before_stage: Callable[[str], None],
    goal: int | None = None,
    sat_first: bool = False,
) -> None:
    """Take turns among the open parts until all are closed, or it is known whether `goal` is reached.

    `sat_first` is for variants of a problem that needed the SAT solver: there the steps before it rarely help.
    """
    turns = deque((part, _stages(part, clock, sat_first)) for part in reduction.parts)
    try:
        while turns and (goal is None or reduction.saving < goal <= reduction.ceiling):
            part, stages = turns[0]
            stage = next(stages)
            if part.closed:
                turns.popleft()[1].close()
            else:
                before_stage(stage)
                turns.rotate(-1)
    finally:
        for _, stages in turns:
            stages.close()


def _stages(part: Part, clock: Clock, sat_first: bool) -> Generator[str, None, None]:
    yield GREEDY
    if sat_first and len(part.network.bundles) <= _SMALL:
        yield from _quick_search(part, clock)
    found = yield from _plain(part, clock)
    yield LINEAR
    with Relaxation(part) as relaxation, ExitStack() as searches:
        relaxation.add([*found, *part.packing])
        yield from _linear(relaxation, clock)
        search = None
        for effort in count():
            yield from _improve_order(relaxation, clock, effort)
            yield from _improve_packing(relaxation, clock, effort)
            while searchable(part) and (part.ceiling - part.saving <= 2 or len(part.network.bundles) <= _SMALL):
                yield SAT
                if search is None or search.saving != part.ceiling:
                    searches.close()
                    search = searches.enter_context(Search(part, part.ceiling, clock))
                if search.run(clock, 2000 << min(effort, 5)) is Outcome.UNKNOWN:
                    break
            yield from _improve_regions(relaxation, clock, effort)


def _quick_search(part: Part, clock: Clock) -> Iterator[str]:
    anneal(part, clock, 4)
    route(part, clock, 1)
    while searchable(part):
        yield SAT
        with Search(part, part.ceiling, clock) as search:
            if search.run(clock, 300) is Outcome.UNKNOWN:
                break
    yield GREEDY


def _plain(part: Part, clock: Clock) -> Generator[str, None, list[Piece]]:
    network = part.network
    small = len(network.bundles) <= _SMALL
    first = Packing()
    try:
        fill(network, first, clock)
    finally:
        part.offer_packing(first)  # on a huge part even this may run out of time
    yield GREEDY
    found = [] if network.uniprior else list(cliques(part, clock, 8 if small else 2))
    for sweeps, attempts in [(4, 2), (16, 4)] if small else [(10, 1), (40, 2)]:
        yield GREEDY
        anneal(part, clock, sweeps)
        yield GREEDY
        route(part, clock, attempts)
    if network.receivers <= 12 and max(network.sizes) > 8:
        # Few receivers make these steps far cheaper than loading an engine.
        for _ in range(5):
            yield GREEDY
            anneal(part, clock, 20, heat=1.0)
            route(part, clock, 10)
    return found


def _linear(relaxation: Relaxation, clock: Clock) -> Iterator[str]:
    part = relaxation.part
    relaxation.solve(clock)
    packing_lags = relaxation.whole - part.saving > part.order_cost - part.order_floor
    if packing_lags:
        yield LINEAR
        relaxation.dive_packing(clock)
    if not part.order_is_best:
        yield LINEAR
        relaxation.dive_order(clock, 30)
    if not packing_lags:
        yield LINEAR
        relaxation.dive_packing(clock)
    if min(part.network.sizes) > 1 and relaxation.whole < part.ceiling:
        yield SAT
        if relaxation.add(single_copy_pieces(part, clock)):
            yield LINEAR
            relaxation.solve(clock)
            relaxation.dive_packing(clock)


def _improve_order(relaxation: Relaxation, clock: Clock, effort: int) -> Iterator[str]:
    part = relaxation.part
    small = len(part.network.bundles) <= _SMALL
    for _ in range(0 if small and not effort else 2):
        if not part.order_is_best:
            yield LINEAR
            relaxation.dive_order(clock, 100, noise=0.3)
    if not part.order_is_best and (small or effort % 8 == 7):
        yield INTEGER
        cut_exactly(
            part,
            [piece for piece in relaxation.pool if piece.saving == 1],
            clock,
            1000 << min(effort, 10) if small else effort,
        )


def _improve_packing(relaxation: Relaxation, clock: Clock, effort: int) -> Iterator[str]:
    part = relaxation.part
    small = len(part.network.bundles) <= _SMALL
    for _ in range(2):
        if relaxation.whole > part.saving:
            yield LINEAR
            relaxation.dive_packing(clock, noise=0.3)
    if relaxation.whole > part.saving and (small or effort % 4 == 3):
        yield INTEGER
        pack_exactly(relaxation, clock, 50 if small else 1 << min(effort, 12))


def _improve_regions(relaxation: Relaxation, clock: Clock, effort: int) -> Iterator[str]:
    part = relaxation.part
    coded: list[Piece] = []
    for attempt in range(40 << min(effort, 3)):
        yield SAT
        found = improve_region(part, clock, 3 + attempt % 8)
        coded.extend(piece for piece in found if piece.saving > 1)
    if relaxation.add([*coded, *part.packing]):
        yield LINEAR
        relaxation.solve(clock)
