"""Which side-information is critical."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from uuic.algebra.graphs import strong_labels
from uuic.model.clock import Clock, OutOfTime
from uuic.model.matrix import FittingMatrix
from uuic.model.problem import Problem, holder_positions
from uuic.model.progress import Listener
from uuic.model.solution import Solution
from uuic.paper.critical import edges_of, thinned_matrix
from uuic.solver import plan
from uuic.solver.critical.minimiser import essential_by_order, forgetting
from uuic.solver.solve import TIME_LIMIT, Solver
from uuic.solver.state.network import Network, Packing, spare_after

VERDICTS = ("essential", "replaceable", "useless", "undecided")
Ruling = tuple[str, str]
_UNWANTED = ("useless", "Nobody wants it.")
_ACYCLIC = ("useless", "It lies on no cycle.")
_SPARE = ("replaceable", "It lies on a cycle, but some optimal code does without it.")
_BY_ORDER = ("essential", "Without it, a larger acyclic set proves that one more transmission is needed.")
_BY_SEARCH = ("essential", "Without it, an exhaustive search finds no code of the same length.")
_UNDECIDED = ("undecided", "Time ran out.")


@dataclass(frozen=True, repr=False)
class Criticality:
    """A problem's side-information, judged.

    Attributes:
        solution: The solution. Its `critical` is a critical set of held messages.
        verdicts: For each held message: `"essential"` if forgetting it alone raises the minrank,
            `"useless"` if it lies on no cycle, `"replaceable"` otherwise, `"undecided"` if time ran out.
        reasons: A sentence for each verdict.
        matrix: The fitting matrix of the critical graph.
        edges_minimal: Whether it is proven that the critical graph has no edge to spare.
    """

    solution: Solution
    verdicts: Mapping[str, str]
    reasons: Mapping[str, str]
    matrix: FittingMatrix
    edges_minimal: bool

    @cached_property
    def edges(self) -> tuple[tuple[str, str], ...]:
        """The critical graph: `(wanted message, message that its wanter holds)` pairs."""
        return edges_of(self.matrix)

    def to_dict(self) -> dict[str, Any]:
        """What `uuic critical --json` prints: the solution's keys, and these."""
        return self.solution.to_dict() | {
            "verdicts": dict(self.verdicts),
            "reasons": dict(self.reasons),
            "critical_edges": [list(edge) for edge in self.edges],
            "critical_edges_minimal": self.edges_minimal,
        }

    def __repr__(self) -> str:
        found = list(self.verdicts.values())
        return f"<Criticality: {', '.join(f'{found.count(v)} {v}' for v in VERDICTS if v in found) or 'nothing held'}>"


def criticality(
    problem: Problem, time_limit: float | None = TIME_LIMIT, *, on_progress: Listener | None = None
) -> Criticality:
    """A verdict for each held message, and a critical set of messages and of edges.

    A message with several holders is judged as if all of them forgot it.

    Examples:
        >>> import uuic
        >>> uuic.criticality(uuic.example("example-1")).verdicts["x2"]
        'replaceable'
    """
    clock = Clock(time_limit)
    solver = Solver(problem, clock, on_progress)
    network = solver.bundling.network
    component = strong_labels(network.successors())
    rulings = {
        i: _ACYCLIC
        for i, b in enumerate(network.bundles)
        if all(component[h] != component[b.wanter] for h in b.holders)
    }
    if solver.close_bounds():
        with suppress(OutOfTime):
            _judge(solver, rulings, clock)
        solver.minimise(None)
    solution = solver.best()
    by_name = {name: rulings.get(i, _UNDECIDED) for i, names in enumerate(solver.bundling.names) for name in names}
    held = holder_positions(problem)
    ruled = {name: by_name[name] for name in problem.messages if name in held} | {
        name: _UNWANTED for name in held if name not in by_name
    }
    verdicts, reasons = ({name: ruling[part] for name, ruling in ruled.items()} for part in (0, 1))
    return Criticality(solution, verdicts, reasons, *thinned_matrix(solution, clock))


def _judge(solver: Solver, rulings: dict[int, Ruling], clock: Clock) -> None:
    """Forget one message at a time. Each answer is a packing or an order that settles other bundles too."""
    network, saving, order = solver.bundling.network, solver.reduction.saving, solver.reduction.order()
    _learn_packing(network, solver.reduction.packing(), rulings)
    _learn_order(network, order, saving, rulings)
    for bundle in range(len(network.bundles)):
        if bundle in rulings:
            continue
        clock.check()
        trial = forgetting(network, order, bundle)
        plan.run(trial, clock, lambda _: solver.report("verdicts"), goal=saving, sat_first=solver.used_sat)
        if trial.saving >= saving:
            _learn_packing(network, trial.packing(), rulings)
        else:
            _learn_order(network, trial.order(), saving, rulings)
            rulings.setdefault(bundle, _BY_SEARCH)


def _learn_packing(network: Network, packing: Packing, rulings: dict[int, Ruling]) -> None:
    for bundle, left in enumerate(spare_after(network, packing)):
        if left:
            rulings.setdefault(bundle, _SPARE)


def _learn_order(network: Network, order: list[int], saving: int, rulings: dict[int, Ruling]) -> None:
    for bundle, _ in essential_by_order(network, order, saving):
        rulings.setdefault(bundle, _BY_ORDER)
