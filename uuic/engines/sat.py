"""Satisfiability through PySAT's CaDiCaL."""

from collections.abc import Callable, Sequence
from enum import Enum
from functools import partial
from typing import IO

from uuic.model.clock import Clock
from uuic.model.optional import require

_SLICE = 10_000_000
"""Conflicts times variables between two looks at the clock: a large formula's conflicts are slow."""


class Outcome(Enum):
    SATISFIED = "satisfied"
    REFUTED = "refuted"
    UNKNOWN = "unknown"


class Solver:
    """Takes clauses of integer literals through `add`."""

    def __init__(self, trace: IO[bytes] | None = None) -> None:
        """A refutation is written to `trace` as text LRAT, which is whole once the solver is closed."""
        # PySAT's C module, without its Python wrapper: the wrapper answers Ctrl-C by jumping out of
        # the solver, which leaves it corrupt, and its import is slow in a browser.
        self._api = require("pysolvers")
        self._solver = self._api.cadical195_new()
        self._api.cadical195_set(self._solver, "phase", 0)
        self._trace = trace
        if trace:
            self._api.cadical195_set(self._solver, "lrat", 1)
            self._api.cadical195_set(self._solver, "binary", 0)
            self._api.cadical195_tracepr(self._solver, trace)
        self.add: Callable[[Sequence[int]], object] = partial(self._api.cadical195_add_cl, self._solver)
        self._model: list[int] = []

    def __enter__(self) -> "Solver":
        return self

    def __exit__(self, *_: object) -> None:
        if self._solver is not None:
            self._api.cadical195_del(self._solver, self._trace)
        self._solver = None

    def solve(self, clock: Clock, conflicts: int, assumptions: Sequence[int] = ()) -> Outcome:
        """Search on from where the last call stopped."""
        step = min(1000, max(20, _SLICE // max(1, self._api.cadical195_nof_vars(self._solver))))
        pace = 0.0
        for spent in range(0, conflicts, step):
            clock.check()
            # Only a slice that would overrun the limit is shortened, so a run that ends in time repeats.
            affordable, start = clock.remaining / pace if pace else step, clock.elapsed
            budget = int(min(step, conflicts - spent, affordable + 1))
            self._api.cadical195_cbudget(self._solver, budget)
            status = self._api.cadical195_solve_lim(self._solver, list(assumptions), 0)
            pace = 2 * (clock.elapsed - start) / budget
            if status > 0:
                self._model = self._api.cadical195_model(self._solver)
                return Outcome.SATISFIED
            if status < 0:
                return Outcome.REFUTED
        return Outcome.UNKNOWN

    def value(self, literal: int) -> bool:
        variable = abs(literal)
        return (variable <= len(self._model) and self._model[variable - 1] > 0) == (literal > 0)
