"""Ask the SAT solver whether a part has a code with a given saving."""

from collections.abc import Iterator, Mapping, Sequence

from uuic.algebra.gf2 import Span, rank, vector_of
from uuic.algebra.graphs import adjacency, grouped
from uuic.engines.sat import Formula, Outcome
from uuic.model.clock import Clock
from uuic.solver.lower.orders import order_without
from uuic.solver.reductions.kernel import Graph, Kernel, components
from uuic.solver.sat.encodings import Choices, by_null_space, encode
from uuic.solver.state.network import Network, Packing, Piece, cycle
from uuic.solver.state.part import Part

MOST_GATES = 2_000_000
"""Larger formulas take gigabytes and are never refuted in practice."""


def searchable(part: Part) -> bool:
    network = part.network
    edges = sum(network.weight(held) * network.weight(wanted) for held, wanted in zip(network.held, network.wanted))
    messages = sum(network.sizes)
    return min(edges * part.ceiling, messages**2 * (messages - part.ceiling)) <= MOST_GATES


def unbundled(network: Network) -> tuple[dict[int, list[int]], list[int], list[list[int]]]:
    """The side-information graph, each message's bundle, and each bundle's messages."""
    bundle_of = [i for i, size in enumerate(network.sizes) for _ in range(size)]
    members = adjacency(len(network.sizes), ((b, m) for m, b in enumerate(bundle_of)))
    held = [[message for bundle in bundles for message in members[bundle]] for bundles in network.held]
    return {m: held[network.bundles[b].wanter] for m, b in enumerate(bundle_of)}, bundle_of, members


def backward_messages(network: Network, order: Sequence[int], members: Sequence[Sequence[int]]) -> list[int]:
    """The feedback set that an order gives in the side-information graph."""
    return [message for bundle in network.backward(order) for message in members[bundle]]


def encode_unreduced(
    formula: Formula, network: Network, order: Sequence[int], saving: int, clock: Clock
) -> tuple[Choices, list[int]]:
    """The choices and each message's bundle. No message is bypassed, so further clauses can limit what is held."""
    graph, bundle_of, members = unbundled(network)
    held = {message: set(row) for message, row in graph.items()}
    return by_null_space(formula, held, backward_messages(network, order, members), saving, clock), bundle_of


class Search:
    """One question, which can be resumed. An answer either way goes into the part's bounds."""

    def __init__(self, part: Part, saving: int, clock: Clock) -> None:
        self.part, self.saving = part, saving
        network = part.network
        self._graph, self._bundle_of, members = unbundled(network)
        self._kernel = Kernel(self._graph, clock)
        self._feedback = self._kernel.project_feedback(backward_messages(network, part.order, members))
        # Bypassing can merge two feedback messages into one, which gives a better order.
        lifted = set(self._kernel.lift_feedback(self._feedback))
        part.offer_order(order_without(network, (b for b, ms in enumerate(members) if lifted.issuperset(ms))))
        self._formula = Formula()
        self._choices: Choices | None = None

    def __enter__(self) -> "Search":
        return self

    def __exit__(self, *_: object) -> None:
        self._formula.__exit__()

    def run(self, clock: Clock, conflicts: int) -> Outcome:
        needed = max(0, self.saving - len(self._kernel.loops))
        outcome = Outcome.REFUTED
        if needed <= len(self._feedback):
            if self._choices is None:
                self._choices = encode(self._formula, self._kernel.graph, self._feedback, needed, clock)
            outcome = self._formula.solve(clock, conflicts)
        if outcome is Outcome.REFUTED and self.saving <= self.part.ceiling:
            self.part.refuted = self.saving
        if outcome is Outcome.SATISFIED and self._choices is not None:
            vectors = self._kernel.lift_vectors(null_vectors(chosen_rows(self._formula, self._choices)))
            self.part.offer_packing(Packing(pieces(self._graph, vectors, self._bundle_of)))
        return outcome


def chosen_rows(formula: Formula, choices: Choices) -> dict[int, list[int]]:
    return {m: [held for held, literal in row.items() if formula.value(literal)] for m, row in choices.items()}


def null_vectors(rows: Mapping[int, Sequence[int]]) -> dict[int, int]:
    """Each message's coordinates in a basis of a fitting matrix's null space."""
    messages = list(rows)
    columns = dict.fromkeys(messages, 0)
    for position, message in enumerate(messages):
        for column in (message, *rows[message]):
            columns[column] ^= 1 << position
    vectors, span, fresh = dict.fromkeys(messages, 0), Span(), 1
    for message in messages:
        dependent = span.add(columns[message])
        if dependent is not None:
            for member in (message, *(messages[i] for i in dependent)):
                vectors[member] |= fresh
            fresh <<= 1
    return vectors


def pieces(graph: Mapping[int, Sequence[int]], vectors: Mapping[int, int], bundle_of: Sequence[int]) -> Iterator[Piece]:
    """Cut a code into strongly connected pieces, which together save at least as much."""
    uses: Graph = {}
    for message, vector in vectors.items():
        if vector:
            sources = sorted(graph[message], key=lambda held: vectors[held] != vector)
            uses[message] = {sources[i] for i in Span(vectors[held] for held in sources).express(vector) or ()}
    component = components(uses)
    messages = list(component)
    for group in grouped(component.values()):
        slot = {messages[position]: i for i, position in enumerate(group)}
        rows = tuple(tuple(sorted(slot[held] for held in uses[message] if held in slot)) for message in slot)
        bundles = tuple(bundle_of[message] for message in slot)
        if all(len(row) == 1 for row in rows):
            walk = [0]
            while rows[walk[-1]][0]:
                walk.append(rows[walk[-1]][0])
            yield cycle([bundles[i] for i in walk])
        elif saving := len(rows) - rank(vector_of((i, *row)) for i, row in enumerate(rows)):
            yield Piece(bundles, rows, saving)
