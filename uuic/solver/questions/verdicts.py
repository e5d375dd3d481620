"""Whether forgetting one message of a bundle raises the minrank."""

from contextlib import suppress
from enum import Enum

from uuic.algebra.graphs import strong_labels
from uuic.model.clock import Clock, OutOfTime
from uuic.model.problem import Problem
from uuic.solver import plan
from uuic.solver.critical.minimiser import forgetting
from uuic.solver.critical.witnesses import essential_by_order
from uuic.solver.runs import Solver
from uuic.solver.state.network import Network, Packing, spare_after


class Ruling(Enum):
    ON_NO_CYCLE = "on no cycle"
    SPARE = "spare"
    BY_ORDER = "essential, by an acyclic set"
    BY_SEARCH = "essential, by a search"
    UNDECIDED = "undecided"


def rulings(solver: Solver, clock: Clock) -> dict[str, Ruling]:
    """Solve, and rule on each wanted message."""
    network = solver.bundling.network
    component = strong_labels(network.successors())
    found = {
        i: Ruling.ON_NO_CYCLE
        for i, b in enumerate(network.bundles)
        if {component[holder] for holder in b.holders}.isdisjoint(component[wanter] for wanter in b.wanters)
    }
    if solver.close_bounds():
        with suppress(OutOfTime):
            _judge(solver, found, clock)
    return {name: found.get(i, Ruling.UNDECIDED) for i, names in enumerate(solver.bundling.names) for name in names}


def _judge(solver: Solver, found: dict[int, Ruling], clock: Clock) -> None:
    """Forget one message at a time. Each answer is a packing or an order that settles other bundles too."""
    network, saving, order = solver.bundling.network, solver.reduction.saving, solver.reduction.order()
    _learn_packing(network, solver.reduction.packing(), found)
    _learn_order(network, order, saving, found)
    for bundle in range(len(network.bundles)):
        if bundle in found:
            continue
        clock.check()
        trial = forgetting(network, order, bundle)
        plan.run(trial, clock, lambda _: solver.report("verdicts"), goal=saving, sat_first=solver.used_sat)
        if trial.saving >= saving:
            _learn_packing(network, trial.packing(), found)
        elif trial.ceiling < saving:
            _learn_order(network, trial.order(), saving, found)
            found.setdefault(bundle, Ruling.BY_SEARCH)


def _learn_packing(network: Network, packing: Packing, found: dict[int, Ruling]) -> None:
    for bundle, left in enumerate(spare_after(network, packing)):
        if left:
            found.setdefault(bundle, Ruling.SPARE)


def _learn_order(network: Network, order: list[int], saving: int, found: dict[int, Ruling]) -> None:
    for bundle, _ in essential_by_order(network, order, saving):
        found.setdefault(bundle, Ruling.BY_ORDER)


def needs_at_least(problem: Problem, length: int, field: int, clock: Clock) -> bool:
    """Whether it is proven that no code is shorter."""
    clock.check()
    solver, goal = Solver(problem, clock.share(1), field=field), len(problem.messages) - length + 1
    solver.close_bounds(goal)
    return solver.reduction.ceiling < goal
