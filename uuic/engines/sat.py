"""Satisfiability through PySAT's CaDiCaL."""

from collections.abc import Sequence
from enum import Enum

from uuic.model.clock import Clock
from uuic.model.optional import require

_SLICE = 10_000_000
"""Conflicts times variables between two looks at the clock: a large formula's conflicts are slow."""

TRUE = 1
FALSE = -1


class Outcome(Enum):
    SATISFIED = "satisfied"
    REFUTED = "refuted"
    UNKNOWN = "unknown"


class Formula:
    """Clauses and gates over integer literals. Gates fold the constants TRUE and FALSE away."""

    def __init__(self) -> None:
        # PySAT's C module, without its Python wrapper: the wrapper answers Ctrl-C by jumping out of
        # the solver, which leaves it corrupt, and its import is slow in a browser.
        self._api = require("pysolvers")
        self._solver = self._api.cadical195_new()
        self._api.cadical195_set(self._solver, "phase", 0)
        self._add = self._api.cadical195_add_cl
        self._variables = TRUE
        self._model: list[int] = []
        self.clause(TRUE)

    def __enter__(self) -> "Formula":
        return self

    def __exit__(self, *_: object) -> None:
        self._api.cadical195_del(self._solver, None)

    def variable(self) -> int:
        self._variables += 1
        return self._variables

    def clause(self, *literals: int) -> None:
        self._add(self._solver, literals)

    def both(self, a: int, b: int) -> int:
        if a == FALSE or b == FALSE:
            return FALSE
        if a == TRUE or b == TRUE:
            return a * b
        gate, add, solver = self.variable(), self._add, self._solver
        add(solver, (-gate, a))
        add(solver, (-gate, b))
        add(solver, (gate, -a, -b))
        return gate

    def xor(self, literals: Sequence[int]) -> int:
        total, add, solver = FALSE, self._add, self._solver
        for literal in literals:
            if abs(total) == TRUE or abs(literal) == TRUE:
                total = -total * literal
                continue
            gate = self.variable()
            add(solver, (-gate, total, literal))
            add(solver, (-gate, -total, -literal))
            add(solver, (gate, -total, literal))
            add(solver, (gate, total, -literal))
            total = gate
        return total

    def equate(self, a: int, b: int) -> None:
        self.clause(-a, b)
        self.clause(a, -b)

    def at_most(self, literals: Sequence[int], most: int) -> None:
        """A sequential counter: `reached[i]` is forced once more than i of the literals are true."""
        reached = [FALSE] * (most + 1)
        for literal in literals:
            counter = [self.variable() for _ in reached]
            for below, before, now in zip([TRUE, *reached], reached, counter):
                self.clause(-before, now)
                self.clause(-below, -literal, now)
            reached = counter
        self.clause(-reached[most])

    def solve(self, clock: Clock, conflicts: int) -> Outcome:
        """Search on from where the last call stopped."""
        step = min(1000, max(20, _SLICE // self._variables))
        for spent in range(0, conflicts, step):
            clock.check()
            self._api.cadical195_cbudget(self._solver, min(step, conflicts - spent))
            status = self._api.cadical195_solve_lim(self._solver, [], 0)
            if status > 0:
                self._model = self._api.cadical195_model(self._solver)
                return Outcome.SATISFIED
            if status < 0:
                return Outcome.REFUTED
        return Outcome.UNKNOWN

    def value(self, literal: int) -> bool:
        variable = abs(literal)
        return (variable <= len(self._model) and self._model[variable - 1] > 0) == (literal > 0)
