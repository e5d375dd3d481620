"""What the paper's two enumerations share: progress, the time limit, and the solution at the end."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from uuic.model.clock import Clock
from uuic.model.problem import Problem
from uuic.model.progress import Interrupted, Listener, Progress
from uuic.model.solution import Solution
from uuic.model.wording import magnitude
from uuic.solver.questions.classical_bounds import SimpleBounds
from uuic.solver.state.bundling import Bundling
from uuic.solver.state.network import Packing

_REPORT_SECONDS = 0.2


@dataclass(frozen=True)
class Run:
    """The outcome of an enumeration.

    Attributes:
        solution: The best code found. Its length is `solution.upper`.
        size: How many cases the whole job has.
        examined: How many were dealt with before the end or the time limit.
    """

    solution: Solution
    size: int
    examined: int

    @property
    def complete(self) -> bool:
        """Whether every case was dealt with."""
        return self.examined == self.size


class Enumeration:
    """The state of one run. Bundle i is message i here."""

    def __init__(self, problem: Problem, method: str, clock: Clock) -> None:
        self.bundling = Bundling(problem, merge=False)
        self.messages = len(problem.messages)
        self.length = self.ceiling = self.messages
        self.examined = 0
        self.packing: Callable[[], Packing] = Packing
        self._method, self._clock = method, clock
        self._order = SimpleBounds(Bundling(problem).network, clock.share(0.2)).reduction.order()

    def solution(self) -> Solution:
        return self.bundling.solution(self.packing(), self._order, self.ceiling, False, self._method)

    def drive(self, steps: Iterator[None], size: int, job: str, on_progress: Listener | None) -> None:
        """State the job, then advance it until it ends or time does."""
        lower = self.messages - len(self.bundling.network.backward(self._order))
        reported = self._clock.elapsed

        def report(stage: str) -> None:
            if on_progress:
                on_progress(Progress(stage, lower, self.length, self._clock.elapsed, self.solution))

        try:
            report(job)
            for _ in steps:
                if not self._clock.remaining:
                    return
                if self._clock.elapsed > reported + _REPORT_SECONDS:
                    reported = self._clock.elapsed
                    report(f"{magnitude(self.examined)} of {magnitude(size)} done")
        except KeyboardInterrupt:
            raise Interrupted(self.solution()) from None
