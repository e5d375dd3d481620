"""Fitting matrices."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import repeat
from typing import Any

from uuic import limits
from uuic.algebra import gf2
from uuic.algebra.spans import Span
from uuic.model.errors import InputError
from uuic.model.optional import require
from uuic.model.problem import Problem, field_of
from uuic.model.wording import in_order


@dataclass(frozen=True)
class FittingMatrix:
    """A matrix, kept sparse. A row is a demand and a column is a message.

    Attributes:
        ones: For each row's label, the columns where it is not 0. A row is labelled by its message, or in a
            groupcast problem as `"D1: x1"`.
        field: The size of the field.
        entries: For each row, the values in those columns. None over GF(2).
        columns: The columns' labels. None if they are the rows' labels.

    Examples:
        >>> matrix = FittingMatrix({"a": ("a", "b"), "b": ("b", "a")})
        >>> matrix.dense(), matrix.rank()
        ([[1, 1], [1, 1]], 1)
    """

    ones: Mapping[str, tuple[str, ...]]
    field: int = 2
    entries: Mapping[str, tuple[int, ...]] | None = None
    columns: tuple[str, ...] | None = None

    @property
    def messages(self) -> tuple[str, ...]:
        """The labels of the columns, and in a unicast problem of the rows too."""
        return tuple(self.ones) if self.columns is None else self.columns

    def row(self, label: str) -> dict[str, int]:
        """A row's entries that are not 0, by column."""
        return dict(zip(self.ones[label], self.entries[label] if self.entries else repeat(1)))

    def vectors(self, rows: Iterable[str] | None = None) -> list[int]:
        """Some rows, or all, as integers in which bit i says that column i is not 0."""
        column = {message: i for i, message in enumerate(self.messages)}
        return [gf2.vector_of(column[m] for m in self.ones[row]) for row in (self.ones if rows is None else rows)]

    def rank(self) -> int:
        """The rank over its field."""
        column = {message: i for i, message in enumerate(self.messages)}
        return Span(field_of(self.field), ({column[m]: c for m, c in self.row(r).items()} for r in self.ones)).rank

    def dense(self) -> list[list[int]]:
        """The rows as lists."""
        limits.check(len(self.ones), limits.DENSE_MATRIX_SIDE, "rows for a dense matrix")
        messages = self.messages
        return [[row.get(message, 0) for message in messages] for row in map(self.row, self.ones)]

    def flipped(self, row: str, column: str) -> "FittingMatrix":
        """A copy with one entry changed: to 1 if it was 0, and otherwise to 0."""
        for name, labels in ((row, self.ones), (column, self.messages)):
            if name not in labels:
                raise InputError(f"{name!r} is not a row or column of this matrix")
        new = self.row(row)
        if new.pop(column, None) is None:
            new[column] = 1
        entries = self.entries and {**self.entries, row: tuple(new.values())}
        return replace(self, ones={**self.ones, row: tuple(new)}, entries=entries)

    def fits(self, problem: Problem) -> bool:
        """Whether each row has its own message, and otherwise only what its wanter holds."""
        labels = row_labels(problem)
        if self.ones.keys() != set(labels):
            return False
        held = {receiver.name: set(receiver.has) for receiver in problem.receivers}
        return all(
            set(self.ones[label]) - held[name] == {m} - held[name] for label, (name, m) in zip(labels, problem.demands)
        )

    def to_numpy(self) -> Any:
        """The matrix as an array of `uint8`."""
        return require("numpy").array(self.dense(), dtype="uint8").reshape(len(self.ones), len(self.messages))

    def to_networkx(self) -> Any:
        """A `DiGraph` with an edge row → column for each 1 off the diagonal. It needs a square binary matrix."""
        if self.field != 2 or self.columns is not None:
            raise InputError("a graph cannot hold coefficients, or several rows for one message; use to_numpy")
        graph = require("networkx").DiGraph()
        graph.add_nodes_from(self.ones)
        graph.add_edges_from((row, column) for row, ones in self.ones.items() for column in ones if column != row)
        return graph

    @classmethod
    def from_numpy(
        cls, array: Any, messages: Sequence[str] | None = None, *, field: int = 2, rows: Sequence[str] | None = None
    ) -> "FittingMatrix":
        """From an array, or nested lists, of field elements. The messages default to x1, x2, ...

        It must be square, unless `rows` gives a label for each demand.
        """
        values, size = counts_of(array, square=rows is None), field_of(field).size
        width = len(values[0]) if values else 0
        names = [f"x{i + 1}" for i in range(width)] if messages is None else list(messages)
        labels = names if rows is None else list(rows)
        if len(set(names)) != width or len(names) != width:
            raise InputError(f"a matrix of {width} columns needs {width} different message names")
        if len(set(labels)) != len(values) or len(labels) != len(values):
            raise InputError(f"a matrix of {len(values)} rows needs {len(values)} different labels")
        for number, row in enumerate(values, 1):
            if max(row, default=0) >= size:
                only = "0 and 1" if size == 2 else f"0 to {size - 1}"
                raise InputError(f"row {number} has the entry {max(row)}, but GF({size}) has only {only}")
        ones = {label: tuple(m for m, entry in zip(names, row) if entry) for label, row in zip(labels, values)}
        entries = {label: tuple(filter(None, row)) for label, row in zip(labels, values)}
        return cls(ones, size, None if size == 2 else entries, None if rows is None else tuple(names))

    @classmethod
    def from_networkx(cls, graph: Any) -> "FittingMatrix":
        """With ones on the diagonal and at each edge row → column."""
        return cls({str(row): (str(row), *(str(c) for c in graph[row] if c != row)) for row in graph})

    def __str__(self) -> str:
        rows_in_order = {label: self.ones[label] for label in in_order(self.ones)}
        ordered = replace(self, ones=rows_in_order, columns=tuple(in_order(self.messages)))
        width, rows = max(map(len, self.ones), default=0), zip(ordered.ones, ordered.dense())
        return "\n".join(f"{name:>{width}}  " + " ".join(map(str, row)) for name, row in rows)


def row_labels(problem: Problem) -> Sequence[str]:
    """A label for each of `problem.demands`."""
    if problem.unicast:
        return problem.messages
    # Names with a colon could make two labels alike, and quotes keep them apart.
    return [f"{json.dumps(name) if ': ' in name else name}: {message}" for name, message in problem.demands]


def matrix_of(problem: Problem, rows: Sequence[Mapping[str, int]], field: int) -> FittingMatrix:
    """From a row for each of `problem.demands`."""
    labelled = list(zip(row_labels(problem), rows))
    return FittingMatrix(
        {label: tuple(row) for label, row in labelled},
        field,
        None if field == 2 else {label: tuple(row.values()) for label, row in labelled},
        None if problem.unicast else problem.messages,
    )


def counts_of(array: Any, square: bool = True) -> list[list[int]]:
    """The entries of an array, which must be whole numbers, 0 or more."""
    rows = array.tolist() if hasattr(array, "tolist") else array
    if not isinstance(rows, list | tuple):
        raise InputError("a matrix must be a square array")
    for number, row in enumerate(rows, 1):
        width = len(rows) if square or not isinstance(rows[0], list | tuple) else len(rows[0])
        if not isinstance(row, list | tuple) or len(row) != width:
            shape = "square" if square else "rectangular"
            raise InputError(f"a matrix must be {shape}, but row {number} does not have {width} entries")
        for entry in row:
            if not (isinstance(entry, int | float) and 0 <= entry <= limits.MESSAGES and entry == int(entry)):
                raise InputError(f"row {number} has the entry {entry!r}, which is not a count of messages")
    return [[int(entry) for entry in row] for row in rows]
