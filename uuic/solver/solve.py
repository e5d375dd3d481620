"""The solver's entry point."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from uuic.model.clock import Clock, OutOfTime
from uuic.model.problem import Problem, field_of, require_problem
from uuic.model.progress import Interrupted, Listener, Progress
from uuic.model.solution import Solution
from uuic.solver import plan, tuning
from uuic.solver.critical.minimiser import STAGE, Minimiser
from uuic.solver.reductions.parts import Reduction
from uuic.solver.state.bundling import Bundling

TIME_LIMIT = 60.0
_RARE_SWEEPS = 5_000_001


def solve(
    problem: Problem,
    time_limit: float | None = TIME_LIMIT,
    *,
    on_progress: Listener | None = None,
    field: int = 2,
    minimal: bool = True,
) -> Solution:
    """Find the minrank over a field, a shortest linear code, and the proof that none is shorter.

    The same problem gives the same solution, unless the time limit cuts the search short. Then the
    solution has proven bounds and a working code, and `exact` is false.

    Args:
        problem: Any problem.
        time_limit: Seconds, or None for no limit.
        on_progress: Called before each stage, with the bounds so far.
        field: The field's size: a prime power up to 256. Fields of up to 16 elements are searched exactly.
            Over larger ones a gap between the bounds may stay, whatever the time.
        minimal: Whether to go on, once the minrank is known, until the critical set has nothing to spare.

    Raises:
        Interrupted: On Ctrl-C. It carries the best solution so far.

    Examples:
        >>> import uuic
        >>> uuic.solve(uuic.example("butterfly")).minrank
        7
    """
    with without_sweeps():
        return Solver(problem, Clock(time_limit), on_progress, field).solve(minimal)


@contextmanager
def without_sweeps() -> Iterator[None]:
    """A large problem is millions of small tuples, none in a reference cycle. Sweeping them doubles the time."""
    before = gc.get_threshold()
    gc.set_threshold(_RARE_SWEEPS)
    try:
        yield
    finally:
        if before[0] != _RARE_SWEEPS:  # another thread's solve will restore it
            gc.set_threshold(*before)


def solve_minimally(problem: Problem, clock: Clock, field: int) -> Solution:
    """Like `solve`, but all the time may go to the critical set."""
    solver = Solver(problem, clock, field=field)
    if solver.close_bounds():
        solver.minimise(None)
    return solver.best()


class Solver:
    """One run, which can give its best solution at any moment."""

    def __init__(self, problem: Problem, clock: Clock, on_progress: Listener | None = None, field: int = 2) -> None:
        require_problem(problem)
        start = clock.elapsed
        self.bundling = Bundling(problem, field_of(field))
        clock.reserve(tuning.WRITING_PER_BUNDLING * (clock.elapsed - start))
        self.reduction = Reduction(self.bundling.network, clock)
        self.minimiser: Minimiser | None = None
        self._clock, self._on_progress = clock, on_progress
        self._messages = sum(self.bundling.network.sizes)
        self._reported, self._stage = -1.0, ""
        self.used_sat = False

    def best(self) -> Solution:
        packing = (self.minimiser or self.reduction).packing()
        minimal = self.minimiser is not None and self.minimiser.proven
        return self.bundling.solution(packing, self.reduction.order(), self.reduction.ceiling, minimal)

    def report(self, stage: str) -> None:
        self.used_sat |= stage == plan.SAT
        now = self._clock.elapsed
        # Summing the bounds costs a pass over the parts, which thousands of tiny parts would feel.
        urgent, self._stage = stage != self._stage and stage in ("done", STAGE), stage
        if self._on_progress and (urgent or len(self.reduction.parts) < 50 or now > self._reported + 0.1):
            self._reported = now
            lower, upper = self._messages - self.reduction.ceiling, self._messages - self.reduction.saving
            self._on_progress(Progress(stage, lower, upper, now, self.best))

    def close_bounds(self) -> bool:
        """Search for as long as the clock allows, and say whether the bounds met."""
        with suppress(OutOfTime):
            plan.run(self.reduction, self._clock, self.report)
        return self.closed

    @property
    def closed(self) -> bool:
        return self.reduction.saving == self.reduction.ceiling

    def minimise(self, work: float | None) -> None:
        self.minimiser = Minimiser(
            self.bundling.network, self.reduction.packing(), self.reduction.order(), self.used_sat
        )
        self.minimiser.run(self._clock, self.report, work)

    def solve(self, minimal: bool) -> Solution:
        try:
            if self.close_bounds() and minimal:
                self.minimise(tuning.CRITICAL_WORK)
        except KeyboardInterrupt:
            raise Interrupted(self.best()) from None
        self.report("done")
        return self.best()
