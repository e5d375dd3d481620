"""One SAT formula that answers, again and again: can an equally good code spare any more side-information?"""

from collections.abc import Iterator, Sequence

from uuic.engines.sat import Formula, Outcome
from uuic.model.clock import Clock
from uuic.solver.sat.search import chosen_rows, encode_unreduced, null_vectors, pieces
from uuic.solver.state.network import Network, Packing
from uuic.solver.state.part import Part

_CONFLICTS = 2000


def is_small(part: Part) -> bool:
    """Whether the null space is the cheap encoding, and the formula is quick to write."""
    messages = sum(part.network.sizes)
    return messages <= 150 and 2 * part.ceiling <= messages


def sparer_packings(network: Network, order: Sequence[int], saving: int, clock: Clock) -> Iterator[Packing | None]:
    """Packings on ever fewer held messages. A final None is the proof that no more can be spared."""
    with Formula() as formula:
        choices, bundle_of = encode_unreduced(formula, network, order, saving, clock)
        spared = {message: formula.variable() for message in choices}
        for message, row in choices.items():
            for held, chosen in row.items():
                formula.clause(-chosen, -spared[held])
                formula.clause(-chosen, -spared[message])
        while spared:
            formula.clause(*spared.values())
            outcome = formula.solve(clock, _CONFLICTS)
            if outcome is not Outcome.SATISFIED:
                yield from [None] * (outcome is Outcome.REFUTED)
                return
            rows = chosen_rows(formula, choices)
            vectors = null_vectors(rows)
            yield Packing(pieces(rows, vectors, bundle_of))
            for message in [m for m in spared if not vectors[m] or formula.value(spared[m])]:
                formula.clause(spared.pop(message))
