"""A small reason for a lower bound that no acyclic set gives: a few messages that need much, and what adds to them."""

from contextlib import suppress
from typing import NamedTuple

from uuic.model.clock import Clock, OutOfTime
from uuic.model.problem import Problem
from uuic.model.solution import Solution
from uuic.model.wording import counted, in_order, listed
from uuic.proof.claims import Claims
from uuic.proof.rules import Instance
from uuic.solver.questions.verdicts import needs_at_least

_MOST_MESSAGES = 120
_RINGS = {5: "pentagon", 7: "heptagon", 9: "nonagon"}


class Bypass(NamedTuple):
    message: str
    wanter: str
    inherited: bool
    """Its holders gained something by it. Otherwise it lay on no cycle."""


class Witness(NamedTuple):
    """Leave some messages out and bypass others, each for one transmission. The core that remains needs the rest."""

    left_out: tuple[str, ...]
    bypassed: tuple[Bypass, ...]
    """In the order in which they go."""
    core: Problem
    needs: int
    field: int

    @property
    def lower(self) -> int:
        return self.needs + len(self.bypassed)

    @property
    def ring(self) -> str | None:
        """The core's name, if it is an odd ring in which each wanter holds its two neighbours."""
        held = {m: set(r.has) for r in self.core.receivers for m in r.wants}
        is_ring = self.core.unicast and all(len(h) == 2 and all(m in held[n] for n in h) for m, h in held.items())
        return _RINGS.get(len(held), f"ring of {len(held)}") if is_ring and 2 * self.needs == len(held) + 1 else None


def witness_of(solution: Solution, clock: Clock) -> Witness | None:
    """Shrink the problem for as long as the bound holds and time allows. None if an acyclic set is the proof."""
    problem = solution.problem
    if solution.proof != "search" or len(problem.messages) > _MOST_MESSAGES:
        return None
    shrinker = _Shrinker(solution, clock)
    with suppress(OutOfTime):
        shrinker.run()
    left_out = tuple(in_order(shrinker.left_out))
    core, bypassed = _replayed(problem, shrinker.left_out, shrinker.bypassed)
    return Witness(left_out, bypassed, _problem_of(core), solution.lower - len(bypassed), solution.field)


def _replayed(
    problem: Problem, left_out: list[str], bypassed: list[tuple[str, str]]
) -> tuple[Instance, tuple[Bypass, ...]]:
    instance, steps = Claims(problem).instance(), []
    instance.delete(left_out)
    for message, wanter in bypassed:
        users = [holder for holder in instance.holders[message] if instance.wants[holder]]
        steps.append(Bypass(message, wanter, any(instance.has[wanter] - instance.has[user] for user in users)))
        instance.bypass(message, wanter)
    return instance, tuple(steps)


def _problem_of(instance: Instance) -> Problem:
    return Problem(
        (name, in_order(wants), in_order(instance.has[name])) for name, wants in instance.wants.items() if wants
    )


class _Shrinker:
    def __init__(self, solution: Solution, clock: Clock) -> None:
        self._solution, self._clock = solution, clock
        self.left_out: list[str] = []
        self.bypassed: list[tuple[str, str]] = []

    def _now(self) -> Instance:
        return _replayed(self._solution.problem, self.left_out, self.bypassed)[0]

    def _holds(self, instance: Instance, bypassed: int) -> bool:
        return needs_at_least(_problem_of(instance), self._solution.lower - bypassed, self._solution.field, self._clock)

    def run(self) -> None:
        """Leaving out comes first, as it is the easiest to follow."""
        for message in reversed(in_order(self._solution.problem.messages)):
            (trial := self._now()).delete([message])
            if self._holds(trial, 0):
                self.left_out.append(message)
        stuck: set[tuple[str, str]] = set()
        while demand := self._simplest(stuck):
            (trial := self._now()).bypass(*demand)
            if self._holds(trial, len(self.bypassed) + 1):
                self.bypassed.append(demand)
            else:
                stuck.add(demand)

    def _simplest(self, stuck: set[tuple[str, str]]) -> tuple[str, str] | None:
        """The demand whose bypass passes on least."""
        now = self._now()
        demands = [(m, w) for m in in_order(now.wanters) for w in now.wanters[m] if m not in now.has[w]]
        return min(
            (demand for demand in reversed(demands) if demand not in stuck),
            key=lambda demand: len(now.has[demand[1]]) * sum(bool(now.wants[h]) for h in now.holders[demand[0]]),
            default=None,
        )


def witness_sentences(witness: Witness) -> list[tuple[str, tuple[str, ...]]]:
    """The argument in steps, each with the messages that it is about."""
    core, steps = tuple(in_order(witness.core.messages)), []
    beside = tuple(in_order(step.message for step in witness.bypassed))
    passed_on = any(step.inherited for step in witness.bypassed)
    if witness.left_out:
        steps.append((f"Leave out {listed(witness.left_out)}, which cannot make the code longer.", witness.left_out))
    if passed_on:
        how = "Who holds one is given what its wanter holds instead, and each such step takes away a transmission."
        steps.append((f"Bypass {counted(len(beside), 'message')}: {listed(beside)}. {how}", beside))
    these = f"{'The remaining' if passed_on else 'The'} {len(core)} messages {listed(core)}"
    if witness.ring:
        steps.append((f"{these} form a {witness.ring}, which needs {witness.needs}.", core))
    else:
        steps.append((f"{these} need {witness.needs} over GF({witness.field}), as an exhaustive search shows.", core))
    if beside and not passed_on:
        more = f"{listed(beside)} {'is' if len(beside) == 1 else 'are'} acyclic beside them"
        steps.append((f"The {counted(len(beside), 'message')} {more}, and that needs {len(beside)} more.", beside))
    steps.append((f"So no linear code is shorter than {witness.lower}.", (*core, *beside)))
    return steps
