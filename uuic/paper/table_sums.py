"""One table of the paper's method: a row for each receiver, and a small problem in each column."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import NamedTuple

from uuic.model.errors import InputError
from uuic.model.problem import Problem, holder_positions, require_uniprior
from uuic.model.wording import listed


class Column(NamedTuple):
    """A single-unicast uniprior problem. In each cycle, the wanter of a message holds the next."""

    messages: tuple[str, ...]
    cycles: tuple[tuple[str, ...], ...]

    @property
    def rank(self) -> int:
        """The column's minrank: each cycle saves one transmission."""
        return len(self.messages) - len(self.cycles)


@dataclass(frozen=True)
class Table:
    """A filled table.

    Attributes:
        rows: Each receiver's demands, with None in the empty cells.
        columns: The problem in each column, solved.
    """

    rows: tuple[tuple[str | None, ...], ...]
    columns: tuple[Column, ...]

    @property
    def total(self) -> int:
        """The paper's S: the sum of the columns' minranks. It is an upper bound on the minrank."""
        return sum(column.rank for column in self.columns)

    @property
    def critical(self) -> tuple[str, ...]:
        """The held messages on the columns' cycles, which the paper reads off as critical."""
        return tuple(m for column in self.columns for cycle in column.cycles for m in cycle)

    @property
    def critical_edges(self) -> tuple[tuple[str, str], ...]:
        """The edges of the side-information graph on those cycles."""
        return tuple(edge for column in self.columns for c in column.cycles for edge in zip(c, c[1:] + c[:1]))

    def __str__(self) -> str:
        cells = [
            *([m or "·" for m in row] for row in self.rows),
            [str(column.rank) for column in self.columns],
        ]
        width = max((len(cell) for row in cells for cell in row), default=0)
        return (
            "\n".join("  ".join(cell.ljust(width) for cell in row).rstrip() for row in cells) + f"  (S = {self.total})"
        )


def column_cycles(holders: Sequence[int]) -> list[list[int]]:
    """The cycles of receiver → holder of its demand, where -1 means none, in linear time.

    Each receiver has one demand with one holder, so the cycles are disjoint and all can be used.
    """
    reached_from, cycles = [-1] * len(holders), []
    for start in range(len(holders)):
        receiver = start
        while receiver >= 0 and reached_from[receiver] < 0:
            reached_from[receiver] = start
            receiver = holders[receiver]
        if receiver >= 0 and reached_from[receiver] == start:
            cycle = [receiver]
            while holders[cycle[-1]] != receiver:
                cycle.append(holders[cycle[-1]])
            cycles.append([receiver, *cycle[:0:-1]])
    return cycles


def holder_of(problem: Problem, message: str | None) -> int:
    return holder_positions(problem).get(message or "", (-1,))[0]


def evaluated(problem: Problem, rows: Iterable[Sequence[str | None]]) -> Table:
    filled, columns = tuple(map(tuple, rows)), []
    for cells in zip_longest(*filled):
        cycles = column_cycles([holder_of(problem, message) for message in cells])
        columns.append(
            Column(tuple(filter(None, cells)), tuple(tuple(str(cells[i]) for i in cycle) for cycle in cycles))
        )
    return Table(tuple(row + (None,) * (len(columns) - len(row)) for row in filled), tuple(columns))


def table(problem: Problem, rows: Sequence[Sequence[str | None]]) -> Table:
    """Evaluate a table of your own. Row k places receiver k's demands, with None for a gap.

    Examples:
        >>> import uuic
        >>> table(uuic.example("example-1"), [["x1", "x2"], ["x4", "x3"], [None, "x5"]]).total
        3
    """
    require_uniprior(problem, "The table method")
    if len(rows) != len(problem.receivers):
        raise InputError(f"the table has {len(rows)} rows, but the problem has {len(problem.receivers)} receivers")
    for receiver, row in zip(problem.receivers, rows):
        if sorted(str(m) for m in row if m is not None) != sorted(receiver.wants):
            raise InputError(f"the row of {receiver.name} must place exactly {listed(receiver.wants)}")
    return evaluated(problem, rows)
