"""One run of the solver, from the reductions to the critical set."""

from contextlib import suppress

from uuic.model.clock import Clock, OutOfTime
from uuic.model.problem import Problem, field_of, require_problem
from uuic.model.progress import Interrupted, Listener, Progress
from uuic.model.solution import Solution
from uuic.solver import plan, tuning
from uuic.solver.critical.minimiser import STAGE, Minimiser
from uuic.solver.reductions.parts import Reduction
from uuic.solver.state.bundling import Bundling

_REPORT_SECONDS = 0.1


class Solver:
    """One run, which can give its best solution at any moment."""

    def __init__(
        self, problem: Problem, clock: Clock, on_progress: Listener | None = None, field: int = 2, traced: bool = False
    ) -> None:
        require_problem(problem)
        start = clock.elapsed
        self.bundling = Bundling(problem, field_of(field))
        clock.reserve(tuning.WRITING_PER_BUNDLING * (clock.elapsed - start))
        self.reduction = Reduction(self.bundling.network, clock)
        for part in self.reduction.parts:
            part.traced = traced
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
        if self._on_progress and (urgent or len(self.reduction.parts) < 50 or now > self._reported + _REPORT_SECONDS):
            self._reported = now
            lower, upper = self._messages - self.reduction.ceiling, self._messages - self.reduction.saving
            self._on_progress(Progress(stage, lower, upper, now, self.best))

    def close_bounds(self, goal: int | None = None) -> bool:
        """Search until time runs out or a saving is known to be in reach or not, and say whether the bounds met."""
        with suppress(OutOfTime):
            plan.run(self.reduction, self._clock, self.report, goal, sat_first=goal is not None and self.used_sat)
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
                if self._clock.elapsed > _REPORT_SECONDS:
                    self.report(STAGE)  # the minrank is known, and thinning may take long before it reports
                self.minimise(tuning.CRITICAL_WORK)
        except KeyboardInterrupt:
            raise Interrupted(self.best()) from None
        return self.best()
