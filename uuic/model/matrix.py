"""Fitting matrices."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from uuic import limits
from uuic.algebra import gf2
from uuic.model.errors import InputError
from uuic.model.optional import require
from uuic.model.problem import Problem
from uuic.model.wording import in_order


@dataclass(frozen=True)
class FittingMatrix:
    """A square matrix over GF(2), kept sparse. A row is a demand and a column is a message.

    Attributes:
        ones: For each message, in row order, the columns where its row has a 1.

    Examples:
        >>> matrix = FittingMatrix({"a": ("a", "b"), "b": ("b", "a")})
        >>> matrix.dense(), matrix.rank()
        ([[1, 1], [1, 1]], 1)
    """

    ones: Mapping[str, tuple[str, ...]]

    @property
    def messages(self) -> tuple[str, ...]:
        """The labels of the rows, and of the columns."""
        return tuple(self.ones)

    def vectors(self, rows: Iterable[str] | None = None) -> list[int]:
        """Some rows, or all, as integers in which bit i is column i."""
        column = {message: i for i, message in enumerate(self.ones)}
        return [gf2.vector_of(column[m] for m in self.ones[row]) for row in (self.ones if rows is None else rows)]

    def rank(self) -> int:
        """The rank over GF(2)."""
        return gf2.rank(self.vectors())

    def dense(self) -> list[list[int]]:
        """The rows as lists of 0 and 1."""
        limits.check(len(self.ones), limits.DENSE_MATRIX_SIDE, "rows for a dense matrix")
        return [[row >> i & 1 for i in range(len(self.ones))] for row in self.vectors()]

    def flipped(self, row: str, column: str) -> "FittingMatrix":
        """A copy with one entry changed."""
        for name in (row, column):
            if name not in self.ones:
                raise InputError(f"{name!r} is not a row or column of this matrix")
        old = self.ones[row]
        return FittingMatrix(
            {**self.ones, row: tuple(m for m in old if m != column) if column in old else (*old, column)}
        )

    def fits(self, problem: Problem) -> bool:
        """Whether each row has its own message, and otherwise only what its wanter holds."""
        if self.ones.keys() != set(problem.messages):
            return False
        for receiver in problem.receivers:
            held = set(receiver.has)
            if any(set(self.ones[m]) - held != {m} - held for m in receiver.wants):
                return False
        return True

    def to_numpy(self) -> Any:
        """The matrix as an array of `uint8`."""
        size = len(self.ones)
        return require("numpy").array(self.dense(), dtype="uint8").reshape(size, size)

    def to_networkx(self) -> Any:
        """A `DiGraph` with an edge row → column for each 1 off the diagonal."""
        graph = require("networkx").DiGraph()
        graph.add_nodes_from(self.ones)
        graph.add_edges_from((row, column) for row, ones in self.ones.items() for column in ones if column != row)
        return graph

    @classmethod
    def from_numpy(cls, array: Any, messages: Sequence[str] | None = None) -> "FittingMatrix":
        """From a square array, or nested lists, of 0 and 1. The messages default to x1, x2, ..."""
        rows = square_counts(array)
        names = [f"x{i + 1}" for i in range(len(rows))] if messages is None else list(messages)
        if len(set(names)) != len(rows) or len(names) != len(rows):
            raise InputError(f"a matrix of {len(rows)} rows needs {len(rows)} different message names")
        for number, row in enumerate(rows, 1):
            if max(row) > 1:
                raise InputError(f"row {number} has the entry {max(row)}, but a fitting matrix has only 0 and 1")
        return cls({name: tuple(m for m, entry in zip(names, row) if entry) for name, row in zip(names, rows)})

    @classmethod
    def from_networkx(cls, graph: Any) -> "FittingMatrix":
        """With ones on the diagonal and at each edge row → column."""
        return cls({str(row): (str(row), *(str(c) for c in graph[row] if c != row)) for row in graph})

    def __str__(self) -> str:
        ordered = FittingMatrix({name: self.ones[name] for name in in_order(self.ones)})
        width, rows = max(map(len, self.ones), default=0), zip(ordered.ones, ordered.dense())
        return "\n".join(f"{name:>{width}}  " + " ".join(map(str, row)) for name, row in rows)


def square_counts(array: Any) -> list[list[int]]:
    """The entries of a square array, which must be whole numbers, 0 or more."""
    rows = array.tolist() if hasattr(array, "tolist") else array
    if not isinstance(rows, list | tuple):
        raise InputError("a matrix must be a square array")
    for number, row in enumerate(rows, 1):
        if not isinstance(row, list | tuple) or len(row) != len(rows):
            raise InputError(f"a matrix must be square, but row {number} does not have {len(rows)} entries")
        for entry in row:
            if not (isinstance(entry, int | float) and 0 <= entry <= limits.MESSAGES and entry == int(entry)):
                raise InputError(f"row {number} has the entry {entry!r}, which is not a count of messages")
    return [[int(entry) for entry in row] for row in rows]
