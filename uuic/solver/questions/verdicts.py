"""Whether forgetting one message of a bundle raises the minrank."""

from contextlib import suppress
from enum import Enum

from uuic.algebra.graphs import strong_labels
from uuic.model.clock import Clock, OutOfTime
from uuic.model.problem import Problem
from uuic.model.progress import Listener
from uuic.model.solution import Solution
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


def judge(
    problem: Problem, clock: Clock, on_progress: Listener | None, field: int, proof: bool
) -> tuple[Solution, dict[str, Ruling]]:
    """A solution with a minimal critical set, and a ruling on each wanted message. A proof gets half the time."""
    solver = Solver(problem, clock.share(0.5) if proof else clock, on_progress, field, traced=proof)
    rulings = _rulings(solver, clock.share(0.4) if proof else clock)
    if solver.closed:
        solver.minimise(None)
    if not proof:
        return solver.best(), rulings
    from uuic.solver.proving.prover import Prover

    prover = Prover(solver, solver.best(), clock)
    essential = [name for name, ruling in rulings.items() if ruling in (Ruling.BY_ORDER, Ruling.BY_SEARCH)]
    unproven = prover.prove_verdicts(essential, [name for name, ruling in rulings.items() if ruling is Ruling.SPARE])
    return prover.solution(), rulings | dict.fromkeys(unproven, Ruling.UNDECIDED)


def _rulings(solver: Solver, clock: Clock) -> dict[str, Ruling]:
    network = solver.bundling.network
    component = strong_labels(network.successors())
    found = {
        i: Ruling.ON_NO_CYCLE
        for i, b in enumerate(network.bundles)
        if {component[holder] for holder in b.holders}.isdisjoint(component[wanter] for wanter in b.wanters)
    }
    if solver.close_bounds():
        with suppress(OutOfTime):
            _rule_on_cycles(solver, found, clock)
    return {name: found.get(i, Ruling.UNDECIDED) for i, names in enumerate(solver.bundling.names) for name in names}


def _rule_on_cycles(solver: Solver, found: dict[int, Ruling], clock: Clock) -> None:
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
