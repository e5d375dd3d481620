"""The order in which methods are tried, from the cheapest up. Its numbers are in `tuning`.

Each stage is announced by a `yield` just before it runs, and the driver stops asking once a part is
closed. So an engine is loaded only when everything before it has left a gap.
"""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import ExitStack, closing
from itertools import count, islice

from uuic import limits
from uuic.engines.sat import Outcome
from uuic.model.clock import Clock
from uuic.solver import tuning
from uuic.solver.lower.acyclic_sets import grow_acyclic, peeled_order
from uuic.solver.lower.orders import anneal
from uuic.solver.programs.integer import cut_exactly, pack_exactly
from uuic.solver.programs.relaxation import Relaxation
from uuic.solver.reductions.parts import Reduction
from uuic.solver.sat.search import Search, searchable
from uuic.solver.state.masks import Masks, is_graph
from uuic.solver.state.network import Network, Packing, Piece
from uuic.solver.state.part import Part
from uuic.solver.upper import algebraic, groupcast
from uuic.solver.upper.colouring import Cover, matching
from uuic.solver.upper.cycles import clique_covers, route
from uuic.solver.upper.local_codes import improve_region, single_copy_pieces
from uuic.solver.upper.repacking import repack
from uuic.solver.upper.short_cycles import fill

GREEDY = "cycles and orders"
LINEAR = "linear program"
INTEGER = "integer program"
SAT = "SAT search"

Stages = Generator[str, None, None]


def run(
    reduction: Reduction,
    clock: Clock,
    before_stage: Callable[[str], None],
    goal: int | None = None,
    sat_first: bool = False,
) -> None:
    """Take turns among the open parts until all are closed or out of methods, or `goal` is known to be in reach or not.

    `sat_first` is for variants of a problem that needed the SAT solver: there the steps before it rarely help.
    """
    turns = deque((part, _stages(part, clock, sat_first)) for part in reduction.parts)
    try:
        while turns and (goal is None or reduction.saving < goal <= reduction.ceiling):
            part, stages = turns[0]
            stage = next(stages, None)
            if part.closed or stage is None:
                turns.popleft()[1].close()
            else:
                before_stage(stage)
                turns.rotate(-1)
    finally:
        for _, stages in turns:
            stages.close()


def _stages(part: Part, clock: Clock, sat_first: bool) -> Stages:
    """The plan for one part."""
    yield GREEDY
    network = part.network
    if len(network.bundles) > tuning.HUGE:
        clock.check()  # even setting a method up takes long here
    if _is_worth_peeling(network):
        part.offer_order(peeled_order(network, clock))
        if len(network.bundles) > tuning.MOST_MASKED:
            _offer_filled(part, clock, tuning.FIRST_PATIENCE, start=matching(network, clock))
    if not network.unicast:
        yield from _groupcast_plan(part, clock)
    elif len(network.bundles) > tuning.HUGE:
        yield from _huge_plan(part, clock)
    elif not network.uniprior and len(network.bundles) <= tuning.MOST_MASKED and is_graph(network):
        yield from _graph_plan(part, clock)
    else:
        if sat_first and _is_small(part):
            yield from _quick_search(part, clock)
        found = yield from _cycles_and_orders(part, clock)
        yield from _algebraic(part, clock)
        yield LINEAR
        with closing(_Searches(part, clock)) as searches, Relaxation(part) as relaxation:
            yield from _linear(relaxation, found, clock)
            for effort in _rounds(part):
                yield from _improve_order(relaxation, clock, effort)
                yield from _improve_packing(relaxation, clock, effort)
                yield from searches.advance(effort)
                yield from _improve_regions(relaxation, clock, effort)


def _graph_plan(part: Part, clock: Clock) -> Stages:
    """For a side-information graph: acyclic sets, cliques and SAT, and in a sparse one the linear program too."""
    masks = Masks(part.network)
    cover = Cover(masks, part.random)
    part.offer_packing(fill(part.network, cover.packing(), clock))
    part.offer_packing(algebraic.adjacency_packing(masks, part.saving))
    yield GREEDY
    grow_acyclic(part, masks, clock, tuning.ACYCLIC_SWEEPS)
    yield from _algebraic(part, clock)
    sparse = _is_sparse(part.network)
    with closing(_Searches(part, clock)) as searches, ExitStack() as engines:
        for effort in _rounds(part):
            if effort or sparse or part.ceiling - part.saving <= 1:
                yield GREEDY
                grow_acyclic(part, masks, clock, _doubled(tuning.ACYCLIC_SWEEPS * 2, effort))
                yield GREEDY
                cover.search(
                    clock, _doubled(tuning.COVER_STEPS, effort) if effort else len(masks.holds), _shortest(part)
                )
                part.offer_packing(fill(part.network, cover.packing(), clock))
            if sparse and not effort:
                yield GREEDY
                route(part, clock, tuning.FIRST_ROUNDS_IF_SMALL[-1][1])
            yield from searches.advance(effort)
            if sparse or not searchable(part):
                if not effort:
                    yield LINEAR
                    relaxation = engines.enter_context(Relaxation(part))
                    yield from _linear(relaxation, list(cover.packing()), clock)
                yield from _improve_order(relaxation, clock, effort)
                yield from _improve_packing(relaxation, clock, effort)
                yield from _improve_regions(relaxation, clock, effort)


def _groupcast_plan(part: Part, clock: Clock) -> Stages:
    part.offer_packing(groupcast.one_saved(part.network))
    if _demands(part.network) <= tuning.MOST_ALGEBRAIC and not _is_sparse(part.network) and not part.closed:
        part.offer_packing(algebraic.random_packing(part, clock))
    yield from _improve_covers(part, clock, 0)
    yield from _algebraic(part, clock)
    for _ in range(tuning.HOT_ROUNDS * _is_small(part)):
        yield GREEDY  # an acyclic set is a better proof than a search, and here a walk is easily stuck
        anneal(part, clock, 20, part.random.sample(part.order, len(part.order)), heat=1.0)
    with closing(_Searches(part, clock)) as searches:
        for effort in _rounds(part):
            yield from searches.advance(effort)
            yield from _improve_covers(part, clock, effort + 1)


def _huge_plan(part: Part, clock: Clock) -> Stages:
    """Only what takes time in proportion to the size: short cycles first, and sweeps over the order."""
    bundles = list(range(len(part.network.bundles)))
    for effort in count():
        yield GREEDY
        _offer_filled(part, clock, tuning.FIRST_PATIENCE << effort, bundles)
        yield GREEDY
        anneal(part, clock, tuning.FIRST_SWEEPS << effort)
        part.random.shuffle(bundles)


def _rounds(part: Part) -> Iterable[int]:
    """Rounds of growing effort. Where the field is too large to search, further ones rarely help."""
    return count() if _has_search(part) else range(tuning.UNSEARCHED_ROUNDS)


def _has_search(part: Part) -> bool:
    return part.network.field.size <= limits.SEARCHED_FIELD


def _shortest(part: Part) -> int:
    return sum(part.network.sizes) - part.ceiling


def _offer_filled(
    part: Part, clock: Clock, patience: int = 0, order: Iterable[int] = (), start: Packing | None = None
) -> None:
    packing = start or Packing()
    try:
        fill(part.network, packing, clock, patience, order)
    finally:
        part.offer_packing(packing)  # even this may run out of time


def _is_small(part: Part) -> bool:
    return len(part.network.bundles) <= tuning.SMALL


def _is_sparse(network: Network, degree: int = tuning.SPARSE_DEGREE) -> bool:
    return sum(map(len, network.held)) <= degree * network.receivers


def _is_worth_peeling(network: Network) -> bool:
    large = len(network.bundles) > tuning.SMALLEST_PEELED
    return large and not network.uniprior and is_graph(network) and _is_sparse(network, tuning.PEELED_DEGREE)


def _is_dense(part: Part) -> bool:
    return not part.network.uniprior and part.ceiling > _shortest(part)


def _doubled(budget: int, effort: int) -> int:
    return budget << min(effort, tuning.MOST_DOUBLINGS)


class _Searches:
    """Two SAT searches that go on from round to round: to refute the best possible, and to beat the best known."""

    def __init__(self, part: Part, clock: Clock) -> None:
        self._part, self._clock = part, clock
        self._open: dict[int, Search] = {}

    def close(self) -> None:
        while self._open:
            self._open.popitem()[1].__exit__()

    def advance(self, effort: int) -> Iterator[str]:
        part = self._part
        for from_below in (False, True) if effort else (False,):
            while searchable(part) and self._is_promising(effort):
                saving = part.saving + 1 if from_below else part.ceiling
                if from_below and saving == part.ceiling:
                    break
                yield SAT
                if self._run(saving, _doubled(tuning.SEARCH_CONFLICTS, effort)) is Outcome.UNKNOWN:
                    break

    def _is_promising(self, effort: int) -> bool:
        part = self._part
        gap = 1 if _suits_local_search(part) and effort < tuning.SEARCHED_GAP else tuning.SEARCHED_GAP
        return part.ceiling - part.saving <= gap or _is_small(part) or _is_dense(part)

    def _run(self, saving: int, conflicts: int) -> Outcome:
        part = self._part
        for settled in [other for other in self._open if not part.saving < other <= part.ceiling]:
            self._open.pop(settled).__exit__()
        if saving in self._open and self._open[saving].order_cost > part.order_cost:
            self._open.pop(saving).__exit__()  # a larger acyclic set makes a far easier formula
        if saving not in self._open:
            self._open[saving] = Search(part, saving, self._clock)
        return self._open[saving].run(self._clock, conflicts)


def _quick_search(part: Part, clock: Clock) -> Iterator[str]:
    anneal(part, clock, tuning.FIRST_ROUNDS_IF_SMALL[0][0])
    route(part, clock, 1)
    while searchable(part):
        yield SAT
        with Search(part, part.ceiling, clock) as search:
            if search.run(clock, tuning.QUICK_CONFLICTS) is Outcome.UNKNOWN:
                break
    yield GREEDY


def _cycles_and_orders(part: Part, clock: Clock) -> Generator[str, None, list[Piece]]:
    """Returns the cliques that it met, for the linear program."""
    network, small = part.network, _is_small(part)
    _offer_filled(part, clock)
    yield GREEDY
    found: list[Piece] = []
    covers = 0 if network.uniprior else tuning.COVERS_IF_SMALL if small else tuning.COVERS_IF_LARGE
    for cover in clique_covers(network, part.random, clock, covers):
        found += cover
        part.offer_packing(fill(network, cover, clock))
    for sweeps, attempts in tuning.FIRST_ROUNDS_IF_SMALL if small else tuning.FIRST_ROUNDS_IF_LARGE:
        yield GREEDY
        anneal(part, clock, sweeps)
        yield GREEDY
        route(part, clock, attempts)
    if network.receivers <= tuning.FEW_RECEIVERS and max(network.sizes) > tuning.HEAVY_BUNDLE:
        for _ in range(tuning.HOT_ROUNDS):
            yield GREEDY
            anneal(part, clock, 20, heat=1.0)
            route(part, clock, 10)
    return found


def _improve_covers(part: Part, clock: Clock, effort: int) -> Iterator[str]:
    yield GREEDY
    anneal(part, clock, _doubled(tuning.FIRST_ROUNDS_IF_LARGE[0][0], effort), heat=1.0 if effort % 2 else 0.3)
    yield GREEDY
    if _demands(part.network) <= tuning.MOST_ALGEBRAIC:
        for packing in groupcast.merged_covers(part, clock, tuning.COVERS_IF_LARGE):
            part.offer_packing(packing)
            yield GREEDY
    part.offer_packing(groupcast.closed_sets(part, clock))


def _demands(network: Network) -> int:
    return sum(map(network.weight, network.wanted))


def _algebraic(part: Part, clock: Clock) -> Iterator[str]:
    """Over a field beyond GF(2): MDS codes, and what a short run finds over a smaller field."""
    network = part.network
    if network.field.size > 2 and not network.uniprior and _demands(network) <= tuning.MOST_ALGEBRAIC:
        yield GREEDY
        part.offer_packing(algebraic.mds_packing(network, part.saving, clock))
    for small in algebraic.lenders(network.field, tuning.LARGEST_LENDER):
        lender = Part(Network(network.receivers, network.bundles, small), part.bundle_ids, part.order)
        try:
            with closing(_stages(lender, clock, False)) as stages:
                for stage in islice(stages, tuning.LENDER_STAGES):
                    if lender.closed:
                        break
                    yield stage
        finally:
            part.offer_order(lender.order)
            part.offer_packing(algebraic.borrowed(lender.packing, small, network))


def _linear(relaxation: Relaxation, found: list[Piece], clock: Clock) -> Iterator[str]:
    part = relaxation.part
    relaxation.add([*found, *part.packing])
    relaxation.solve(clock)
    if _suits_local_search(part):
        yield from _search_locally(relaxation, clock, 0)
        return
    packing_lags = relaxation.whole - part.saving > part.order_cost - part.order_floor
    if packing_lags:
        yield LINEAR
        relaxation.dive_packing(clock)
    if not part.order_is_best:
        yield LINEAR
        relaxation.dive_order(clock, tuning.DIVE_SWEEPS)
    if not packing_lags:
        yield LINEAR
        relaxation.dive_packing(clock)
    if min(part.network.sizes) > 1 and relaxation.whole < part.ceiling:
        yield SAT
        if relaxation.add(single_copy_pieces(part, clock)):
            yield LINEAR
            relaxation.solve(clock)
            relaxation.dive_packing(clock)


def _suits_local_search(part: Part) -> bool:
    """Where the LP is slow to solve again and again, as rounding it by dives does."""
    return len(part.network.bundles) > tuning.LARGE and max(part.network.sizes) == 1


def _search_locally(relaxation: Relaxation, clock: Clock, effort: int) -> Iterator[str]:
    part = relaxation.part
    yield GREEDY
    anneal(part, clock, _doubled(tuning.LONG_SWEEPS, effort))
    if relaxation.whole > part.saving:
        yield GREEDY
        steps = _doubled(tuning.REPACK_STEPS, effort) * len(part.network.bundles)
        repack(part, relaxation.pool, relaxation.prices, clock, steps, min(relaxation.whole, part.ceiling))


def _improve_order(relaxation: Relaxation, clock: Clock, effort: int) -> Iterator[str]:
    part = relaxation.part
    small = _is_small(part)
    for _ in range(effort % 2 if _suits_local_search(part) else 0 if small and not effort else 2):
        if not part.order_is_best:
            yield LINEAR
            relaxation.dive_order(clock, tuning.LATER_DIVE_SWEEPS, tuning.DIVE_NOISE)
    if not part.order_is_best and (small or (effort + 1) % tuning.ORDER_PROGRAM_EVERY == 0):
        yield INTEGER
        cycles = [piece for piece in relaxation.pool if piece.saving == 1]
        cut_exactly(part, cycles, clock, _doubled(tuning.ORDER_NODES, effort) if small else effort)


def _improve_packing(relaxation: Relaxation, clock: Clock, effort: int) -> Iterator[str]:
    part = relaxation.part
    small = _is_small(part)
    if _suits_local_search(part):
        yield from _search_locally(relaxation, clock, effort + 2)
    for _ in range(effort > 1 if _suits_local_search(part) else 2):
        if relaxation.whole > part.saving:
            yield LINEAR
            relaxation.dive_packing(clock, tuning.DIVE_NOISE)
    if relaxation.whole > part.saving and (small or (effort + 1) % tuning.PACKING_PROGRAM_EVERY == 0):
        yield INTEGER
        pack_exactly(relaxation, clock, tuning.PACKING_NODES if small else 1 << min(effort, 12))


def _improve_regions(relaxation: Relaxation, clock: Clock, effort: int) -> Iterator[str]:
    part = relaxation.part
    coded: list[Piece] = []
    for attempt in range(_doubled(tuning.REGIONS, min(effort, 3)) * _has_search(part)):
        yield SAT
        found = improve_region(part, clock, tuning.SMALLEST_REGION + attempt % tuning.REGION_SIZES)
        coded.extend(piece for piece in found if piece.saving > 1)
    if relaxation.add([*coded, *part.packing]):
        yield LINEAR
        relaxation.solve(clock)
