"""The two integer programs: the best packing of a pool of pieces, and the lightest feedback set."""

import math
from collections.abc import Sequence

from uuic.engines.lp import INFINITY, Program
from uuic.model.clock import Clock
from uuic.solver.lower.orders import anneal
from uuic.solver.programs.relaxation import TOLERANCE, Relaxation, add_pieces, packing_program
from uuic.solver.state.network import Network, Packing, Piece, spare_after
from uuic.solver.state.part import Part
from uuic.solver.upper.cycles import short_cycles
from uuic.solver.upper.short_cycles import fill


def rounded(network: Network, pieces: Sequence[Piece], values: Sequence[float]) -> Packing | None:
    """An integer program's answer as a packing, or None if it does not fit once it is rounded."""
    packing = Packing({piece: round(value) for piece, value in zip(pieces, values) if value > 0.5})
    return packing if min(spare_after(network, packing)) >= 0 else None


def pack_exactly(relaxation: Relaxation, clock: Clock, nodes: int) -> bool:
    """Returns whether the part now has the best packing of the pool."""
    part = relaxation.part
    # A piece that costs more than the LP's lead, at the LP's prices, is in no better packing.
    lead = relaxation.value - part.saving - 1 + 100 * TOLERANCE
    pieces = [p for p in relaxation.pool if sum(relaxation.prices[i] for i in p.bundles) - p.saving <= lead]
    if not pieces:
        return True
    with packing_program(part.network) as program:
        add_pieces(program, pieces)
        answer = program.solve_integer(clock, nodes)
    if (packing := rounded(part.network, pieces, answer.values)) is not None:
        part.offer_packing(fill(part.network, packing, clock))
    return answer.optimal


def cut_exactly(part: Part, cycles: list[Piece], clock: Clock, nodes: int) -> None:
    """Meet the known cycles at least weight; add to `cycles` those that escape, and repeat."""
    network = part.network
    while not part.order_is_best:
        with Program() as program:
            program.add_columns(network.sizes, 1.0, [{}] * len(network.sizes))
            rows = [dict.fromkeys(piece.bundles, 1) for piece in cycles]
            program.add_rows([piece.saving for piece in cycles], [INFINITY] * len(rows), rows)
            known = set(network.backward(part.order))
            answer = program.solve_integer(clock, nodes, [i in known for i in range(len(network.sizes))])
        cut = [i for i, value in enumerate(answer.values) if value > 0.5]
        if answer.optimal:
            part.order_floor = max(part.order_floor, network.weight(cut))
        start = network.order_without(cut)
        part.offer_order(start)
        anneal(part, clock, 10, start, heat=0.2)
        if not answer.optimal or part.order_is_best:
            return
        lengths = [math.inf if value > 0.5 else 1.0 for value in answer.values]
        cycles.extend(short_cycles(network, lengths, math.inf, clock))
