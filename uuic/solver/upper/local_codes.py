"""Look for coded gains in small regions of a part, where the SAT solver is quick."""

from uuic.engines.sat import Outcome
from uuic.model.clock import Clock
from uuic.solver import tuning
from uuic.solver.lower.orders import anneal
from uuic.solver.reductions.parts import Reduction
from uuic.solver.sat.search import Search, searchable
from uuic.solver.state.network import Network, Packing, Piece, place, room_for, saving_of, spare_after
from uuic.solver.state.part import Part
from uuic.solver.upper.cycles import route
from uuic.solver.upper.short_cycles import fill


def _solve_region(region: Network, known: int, clock: Clock) -> Packing:
    """A quick packing of a region, or nothing if the saving that is known cannot be beaten."""
    reduction = Reduction(region)
    for part in reduction.parts:
        anneal(part, clock, 8)
    if reduction.ceiling <= known:
        return Packing()
    for part in reduction.parts:
        route(part, clock, 2)
        while not part.closed and searchable(part):
            with Search(part, part.saving + 1, clock) as search:
                if search.run(clock, tuning.QUICK_CONFLICTS) is not Outcome.SATISFIED:
                    break
    return reduction.packing()


def single_copy_pieces(part: Part, clock: Clock) -> list[Piece]:
    """The pieces of a code for one message of each bundle. They can be packed many times over."""
    return list(_solve_region(part.network.resized(1 for _ in part.network.sizes), 0, clock))


def _neighbourhood(part: Part, spare: list[int], size: int) -> list[Piece]:
    """Random pieces, favouring those that meet the ones chosen so far and an unused backward message."""
    network, draw = part.network, part.random.random
    receivers = {piece: {network.bundles[i].wanter for i in piece.bundles} for piece in part.packing}
    unused = [i for i in network.backward(part.order) if spare[i]] or range(len(spare))
    seed = network.bundles[part.random.choice(unused)]
    reached = {seed.wanter, *seed.holders}
    chosen: list[Piece] = []
    while receivers and len(chosen) < size:
        chosen.append(max(receivers, key=lambda piece: (len(receivers[piece] & reached) + 0.2) * draw()))
        reached |= receivers.pop(chosen[-1])
    return chosen


def improve_region(part: Part, clock: Clock, size: int) -> list[Piece]:
    """Free a few pieces and solve again what they and the unused messages form. Returns new pieces."""
    network = part.network
    spare = spare_after(network, part.packing)
    freed = Packing(_neighbourhood(part, spare, size))
    region = [min(left, 2) for left in spare]
    rest = part.packing.copy()
    for piece in freed:
        place(piece, -1, rest, spare)
        for bundle in piece.bundles:
            region[bundle] += 1
    found = _solve_region(network.resized(region), saving_of(freed), clock)
    if saving_of(found) < saving_of(freed):
        return []
    for piece, copies in found.items():
        place(piece, min(copies, room_for(piece, spare)), rest, spare)
    # An equal packing is taken too: it changes the regions that come next.
    part.offer_packing(fill(network, rest, clock), ties=True)
    return list(found)
