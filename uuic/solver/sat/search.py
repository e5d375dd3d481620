"""Ask the SAT solver whether a part has a code with a given saving."""

from collections.abc import Iterable, Sequence

from uuic import limits
from uuic.algebra.gf2 import vector_of
from uuic.algebra.spans import Span, Vector
from uuic.engines.sat import Outcome, Solver
from uuic.model.clock import Clock
from uuic.proof.circuits import Element, circuit_over
from uuic.proof.encoding import Question, Symmetry, null_space, row_space
from uuic.solver import tuning
from uuic.solver.reductions.kernel import Kernel, reducible_share
from uuic.solver.sat.symmetries import symmetries
from uuic.solver.sat.traces import Refutation, Trace
from uuic.solver.state.demands import Demands
from uuic.solver.state.masks import Masks, is_graph
from uuic.solver.state.network import Network, Packing
from uuic.solver.state.part import Part


def gates(network: Network, saving: int) -> tuple[int, int]:
    """About how large the null-space and the row-space formula would be."""
    wanted = [network.weight(bundles) for bundles in network.wanted]
    free = sum(network.weight(held) * count for held, count in zip(network.held, wanted))
    messages, each = sum(network.sizes), max(1, network.field.size**2 // 4)
    return free * saving * each, (sum(wanted) * messages - free) * (messages - saving) * each


def form_for(network: Network, saving: int) -> str:
    """Whichever of the null space and the row space has the lower dimension."""
    return "row-space" if sum(network.sizes) - saving <= tuning.ROW_SPACE_UP_TO * saving else "null-space"


def searchable(part: Part) -> bool:
    small_field = part.network.field.size <= limits.SEARCHED_FIELD
    return small_field and min(gates(part.network, part.ceiling)) <= tuning.MOST_GATES


class Formula:
    """Whether a code saves this much, for a network as it stands. `form` is `null-space` or `row-space`."""

    def __init__(
        self,
        network: Network,
        order: Sequence[int],
        saving: int,
        form: str,
        clock: Clock,
        symmetric: Sequence[Symmetry] = (),
        free: bool = False,
        traced: bool = False,
    ) -> None:
        """With `free`, parallel messages are left in any order, so that further clauses may tell them apart."""
        self.demands, self.form = Demands(network), form
        self.question = Question(self.demands.all, self.demands.acyclic(order), saving, symmetric)
        self.trace = Trace() if traced else None
        self.solver = Solver(self.trace.file if self.trace else None)
        self.weights: list[dict[int, Element]] = []
        """In the null-space form: for each demand, the weight of each message that it holds."""
        self._rows: list[list[Element]] = []
        self._columns: list[list[Element]] = []
        self._entries: dict[tuple[int, int], Element] = {}
        try:
            self.circuit = circuit_over(
                network.field.size, self.trace.clauses.append if self.trace else self.solver.add
            )
            if form == "null-space":
                self.weights = null_space(self.circuit, self.question, clock.check, not free)
            else:
                self._rows, self._columns = row_space(self.circuit, self.question, clock.check)
        except BaseException:
            self.__exit__()
            raise
        for clause in self.trace.clauses if self.trace else ():
            self.solver.add(clause)

    def __enter__(self) -> "Formula":
        return self

    def __exit__(self, *_: object) -> None:
        self.solver.__exit__()
        if self.trace and not self.trace.kept:
            self.trace.file.close()

    def _values(self, elements: dict[int, Element]) -> Vector:
        is_true, equals = self.solver.value, self.circuit.equals
        values = range(1, self.demands.field.size)
        return {key: value for key, element in elements.items() for value in values if is_true(equals(element, value))}

    def is_unused(self, demand: int, held: int) -> int:
        """The literal for "this demand does without this held message"."""
        if self.form == "null-space":
            return self.circuit.equals(self.weights[demand][held], 0)
        if (demand, held) not in self._entries:
            self._entries[demand, held] = self.circuit.dot(zip(self._rows[demand], self._columns[held]))
        # A wanter that holds its message does without it if its row has that message.
        literal = self.circuit.equals(self._entries[demand, held], 0)
        return -literal if held == self.question.demands[demand][0] else literal

    def rows(self) -> list[Vector]:
        return [self._values(weights) for weights in self.weights]

    def packing(self, usable: Sequence[Iterable[int]] | None = None) -> Packing:
        """The code that the solver has found. Each demand keeps to its usable messages, which must be enough."""
        if self.form == "null-space":
            return self.demands.packing(self.demands.null_vectors(self.rows()), usable)
        field = self.demands.field
        span, vectors = Span(field), {message: Vector() for message in range(len(self._columns))}
        for message, column in enumerate(self._columns):
            if (dependent := span.add(self._values(dict(enumerate(column))))) is not None:
                vectors[message][message] = 1
                for other, value in dependent.items():
                    vectors[other][message] = field.negative(value)
        return self.demands.packing(vectors, usable)


class Search:
    """One question about a part's kernel, which can be resumed. An answer either way goes into the part's bounds."""

    def __init__(self, part: Part, saving: int, clock: Clock) -> None:
        self.part, self.saving = part, saving
        self.kernel = kernel = Kernel(part.network, clock) if reducible_share(part.network) else None
        self._network, self._order = (
            (kernel.network, kernel.project(part.order)) if kernel else (part.network, part.order)
        )
        self._backward = self._network.backward(self._order)
        if kernel:  # bypassing can merge two backward messages into one, which gives a better order
            part.offer_order(part.network.order_without(kernel.lift_backward(self._backward)))
        self.order_cost = part.order_cost
        self.formula: Formula | None = None

    def __enter__(self) -> "Search":
        return self

    def __exit__(self, *_: object) -> None:
        if self.formula:
            self.formula.__exit__()

    def run(self, clock: Clock, conflicts: int) -> Outcome:
        network, part = self._network, self.part
        needed = max(0, self.saving - (self.kernel.loops.total() if self.kernel else 0))
        outcome = Outcome.REFUTED
        if needed <= network.weight(self._backward):
            outcome = self._solve(needed, clock, conflicts)
        if outcome is Outcome.REFUTED and self.saving <= part.ceiling:
            part.refuted = self.saving
            if self.formula and (trace := self.formula.trace):
                trace.kept = True
                self.formula.__exit__()
                formula = self.formula
                part.refutation = Refutation(
                    self.kernel, formula.question, formula.form, formula.circuit.variables, trace
                )
        if outcome is Outcome.SATISFIED and self.formula:
            packing = self.formula.packing()
            part.offer_packing(self.kernel.lift(packing) if self.kernel else packing)
        return outcome

    def _solve(self, needed: int, clock: Clock, conflicts: int) -> Outcome:
        """Symmetries cost more to find than an easy formula does to solve, so a short try goes first."""
        network = self._network
        if self.formula is None:
            form = form_for(network, needed)
            self.formula = Formula(network, self._order, needed, form, clock, traced=self.part.traced)
            if (
                form == "row-space"
                and network.field.size == 2
                and conflicts > tuning.QUICK_CONFLICTS
                and is_graph(network)
            ):
                if (outcome := self.formula.solver.solve(clock, tuning.QUICK_CONFLICTS)) is not Outcome.UNKNOWN:
                    return outcome
                found = symmetries(Masks(network), vector_of(self.formula.question.acyclic), clock)
                if found:
                    plain, self.formula = (
                        self.formula,
                        Formula(network, self._order, needed, form, clock, found, traced=self.part.traced),
                    )
                    plain.__exit__()
        return self.formula.solver.solve(clock, conflicts)
