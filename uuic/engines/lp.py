"""Linear and integer programs through HiGHS: highspy natively, and the npm build in a browser."""

import json
from collections.abc import Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from uuic.model.clock import Clock
from uuic.model.optional import IN_BROWSER, require

INFINITY = 1e30
_QUICK_ROWS = 600
"""A linear program of this size ends before anyone would miss Ctrl-C."""
Entries = dict[int, int]
"""The non-zero coefficients of one row or column, by index."""


class Answer(NamedTuple):
    optimal: bool
    values: list[float]
    """Empty if no feasible point was found."""
    duals: list[float]


class Program:
    """Minimise cost·x over x ≥ 0 and bounded rows. Each solve starts from the basis of the last."""

    def __init__(self) -> None:
        self._model = _BrowserModel() if IN_BROWSER else _NativeModel()
        self._columns = 0
        self.configure(output_flag=False, threads=1, mip_rel_gap=0.0)

    def __enter__(self) -> "Program":
        return self

    def __exit__(self, *_: object) -> None:
        self._model.close()

    def configure(self, **options: bool | float | str) -> None:
        for name, value in options.items():
            self._model.call("setOptionValue", name, value)

    def add_rows(self, lower: Sequence[float], upper: Sequence[float], rows: Sequence[Entries]) -> None:
        self._model.call("addRows", len(rows), list(lower), list(upper), *_packed(rows))

    def add_columns(self, costs: Sequence[float], upper: float, columns: Sequence[Entries]) -> None:
        count = len(columns)
        self._model.call("addCols", count, list(costs), [0.0] * count, [upper] * count, *_packed(columns))
        self._columns += count

    def limit_rows(self, upper: Entries) -> None:
        for row, limit in upper.items():
            self._model.call("changeRowBounds", row, -INFINITY, limit)

    def solve(self, clock: Clock) -> Answer:
        clock.check()
        return self._model.run(min(clock.remaining, INFINITY), integer=False)

    def solve_integer(self, clock: Clock, nodes: int, start: Sequence[float] | None = None) -> Answer:
        """Branch on every column. The budget is in nodes, so that the answer repeats."""
        clock.check()
        everything = list(range(self._columns))
        self._model.call("changeColsIntegrality", self._columns, everything, [1] * self._columns)
        self.configure(mip_max_nodes=nodes)
        if start is not None:
            self._model.call("setSolution", self._columns, everything, list(start))
        return self._model.run(min(clock.remaining, INFINITY), integer=True)


def _packed(vectors: Sequence[Entries]) -> tuple[int, list[int], list[int], list[float]]:
    starts = [0, *accumulate(map(len, vectors))]
    indices = [index for vector in vectors for index in vector]
    return starts[-1], starts[:-1], indices, [float(v) for vector in vectors for v in vector.values()]


class _NativeModel:
    def __init__(self) -> None:
        self._highspy = require("highspy")
        self._highs = self._highspy.Highs()

    def call(self, method: str, *arguments: Any) -> None:
        getattr(self._highs, method)(*arguments)

    def run(self, seconds: float, integer: bool) -> Answer:
        highs = self._highs
        highs.setOptionValue("time_limit", seconds + (0 if integer else highs.getRunTime()))
        if integer or highs.getNumRow() > _QUICK_ROWS:
            self._run_in_thread()
        else:
            highs.run()
        solution = highs.getSolution()
        feasible = highs.getInfoValue("primal_solution_status")[1] == self._highspy.kSolutionStatusFeasible
        optimal = highs.getModelStatus() == self._highspy.HighsModelStatus.kOptimal
        return Answer(optimal, list(solution.col_value) if feasible else [], list(solution.row_dual))

    def _run_in_thread(self) -> None:
        """Python sees Ctrl-C only while its main thread is free."""
        if not self._highs.HandleUserInterrupt:
            self._highs.HandleUserInterrupt = True
        thread = self._highs.startSolve()
        try:
            while not self._highs.wait(0.05)[0]:
                pass
        except KeyboardInterrupt:
            self._highs.cancelSolve()
            raise
        finally:
            thread.join()

    def close(self) -> None:
        self._highs.clear()


class _BrowserModel:
    """Talks to site/src/runtime/highs.ts, which answers to highspy's method names."""

    def __init__(self) -> None:
        self._model = require("highs_js").create()

    def call(self, method: str, *arguments: Any) -> None:
        self._model.call(method, json.dumps(arguments))

    def run(self, seconds: float, integer: bool) -> Answer:
        return Answer(*json.loads(self._model.run(seconds)))

    def close(self) -> None:
        self._model.close()
