"""One SAT formula that answers, again and again: can an equally good code spare any more side-information?"""

from collections.abc import Iterator, Sequence

from uuic.engines.sat import Outcome
from uuic.model.clock import Clock
from uuic.solver import tuning
from uuic.solver.sat.search import Formula
from uuic.solver.state.network import Network, Packing
from uuic.solver.state.part import Part


def is_small(part: Part) -> bool:
    """Whether the null space is the cheap encoding, and the formula is quick to write."""
    messages = sum(part.network.sizes)
    return part.network.field.size <= tuning.LARGEST_LENDER and messages <= 150 and 2 * part.ceiling <= messages


def sparer_packings(network: Network, order: Sequence[int], saving: int, clock: Clock) -> Iterator[Packing | None]:
    """Packings on ever fewer held messages. A final None is the proof that no more can be spared."""
    with Formula(network, order, saving, "null-space", clock, free=True) as formula:
        circuit, demands = formula.circuit, formula.demands
        spared = {message: circuit.variable() for message in range(len(demands.bundle_of))}
        for (message, _), weights in zip(demands.all, formula.weights):
            for held, weight in weights.items():
                circuit.clause(circuit.equals(weight, 0), -spared[held])
                circuit.clause(circuit.equals(weight, 0), -spared[message])
        while spared:
            circuit.clause(*spared.values())
            outcome = formula.solver.solve(clock, tuning.SEARCH_CONFLICTS)
            if outcome is not Outcome.SATISFIED:
                yield from [None] * (outcome is Outcome.REFUTED)
                return
            yield formula.packing(keep_rows=True)
            vectors = demands.null_vectors(formula.rows())
            for message in [m for m in spared if not vectors[m] or formula.solver.value(spared[m])]:
                circuit.clause(spared.pop(message))
